import { getSystemErrorMap } from 'node:util';

/** Names the file, and gives a system error in plain words. */
export function fileError(verb: 'read' | 'write', path: string, cause: unknown): Error {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new Error(`cannot ${verb} ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, { cause });
}
