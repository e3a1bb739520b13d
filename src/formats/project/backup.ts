import { strToU8, zipSync } from 'fflate';
import * as v from 'valibot';
import { time } from '../../document/checks/schemas.js';
import { entryOf, openArchive, readJson, readManifest, VERSION } from './archive.js';
import { isChangedKeys, type ChangedKeys } from './changed-keys.js';

export interface BackedUpPicture {
  /** Its id in the gallery that it came from. */
  readonly id: string;
  /** When it last changed, in milliseconds since 1970. */
  readonly modified: number;
  readonly binned: boolean;
  /** Its entry in the zip. */
  readonly file: string;
}

export interface PackedPicture extends BackedUpPicture {
  readonly project: Uint8Array;
}

export interface ListedPicture extends BackedUpPicture {
  /** Unpacks its project file. */
  read(): Uint8Array;
}

/** A zip of project files, so that any one of them can also be taken out by hand. */
export function writeBackup(pictures: readonly PackedPicture[], keys: ChangedKeys = {}): Uint8Array {
  const list = pictures.map(({ id, modified, binned, file }) => ({ id, modified, binned, file }));
  const manifest = { format: 'jaggies-backup', version: VERSION, pictures: list };
  const projects = Object.fromEntries(pictures.map((picture) => [picture.file, picture.project]));
  const settings = Object.keys(keys).length > 0 && { 'keys.json': strToU8(JSON.stringify(keys)) };
  return zipSync(
    { 'backup.json': strToU8(JSON.stringify(manifest)), ...settings, ...projects },
    { level: 0 },
  );
}

const pictureList = v.pipe(
  v.array(
    v.object({
      id: v.pipe(v.string(), v.regex(/^[\w-]{1,200}$/)),
      modified: time,
      binned: v.boolean(),
      file: v.string(),
    }),
  ),
  v.check((pictures) => new Set(pictures.map(({ file }) => file)).size === pictures.length),
);

/** Undefined for a zip that is no backup. Each picture is unpacked when asked for, so a damaged one spoils no other. */
export function readBackup(bytes: Uint8Array): ListedPicture[] | undefined {
  const archive = openArchive(bytes);
  if (!archive.has('backup.json')) return undefined;
  const { pictures } = readManifest(archive, 'backup');
  if (!v.is(pictureList, pictures)) throw new RangeError('backup.json is damaged');
  return pictures.map((picture) => ({ ...picture, read: () => entryOf(archive, picture.file).read() }));
}

/** The keys that the user had changed when the backup was made. */
export function readBackupKeys(bytes: Uint8Array): ChangedKeys {
  const archive = openArchive(bytes);
  const keys = archive.has('keys.json') ? readJson(archive, 'keys.json') : {};
  if (!isChangedKeys(keys)) throw new RangeError('keys.json is damaged');
  return keys;
}
