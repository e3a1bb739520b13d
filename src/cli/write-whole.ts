import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from './file-error.js';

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
    throw fileError('write', path, error);
  }
}
