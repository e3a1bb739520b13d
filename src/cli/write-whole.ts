import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** Writes beside the file and then renames, so that a failure leaves neither half a file nor a damaged old one. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  const existing = existsSync(path) ? realpathSync(path) : undefined;
  const draft = join(dirname(existing ?? path), `.jaggies-${process.pid}.tmp`);
  try {
    const old = existing === undefined ? undefined : statSync(existing);
    if (old && !old.isFile() && !old.isDirectory()) throw new Error('it is not a regular file');
    writeFileSync(draft, bytes, { mode: old?.mode });
    renameSync(draft, existing ?? path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot write ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, {
      cause: error,
    });
  }
}
