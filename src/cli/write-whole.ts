import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** Writes beside the file and then renames, so that a failure leaves neither half a file nor a damaged old one. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  const draft = join(dirname(path), `.jaggies-${process.pid}.tmp`);
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot write ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, {
      cause: error,
    });
  }
}
