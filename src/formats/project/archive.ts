import { strFromU8 } from 'fflate';
import * as v from 'valibot';
import { LIMITS } from '../../document/checks/limits.js';
import { anyObject, count } from '../../document/checks/schemas.js';
import { foreignZip } from '../reading/foreign.js';
import { readZip, type ZipEntry } from './zip.js';

// What project files and backups share: a zip whose manifest names its format and version.

export const VERSION = 2;

const MIB = 2 ** 20;
/** Runs and places add a little to the pixels themselves. */
const WORDS_LIMIT = LIMITS.decodedBytes + 16 * MIB;
const LIMIT_BY_NAME: Record<string, number> = {
  'backup.json': 64 * MIB,
  'keys.json': MIB,
  'project.json': 64 * MIB,
  'history.json': 256 * MIB,
  'pixels.bin': WORDS_LIMIT,
  'history.bin': WORDS_LIMIT,
};

/** Writers check this too, so that no file is written that could not be opened. */
export function checkBytes(name: string, size: number): void {
  const limit = Object.hasOwn(LIMIT_BY_NAME, name) ? LIMIT_BY_NAME[name] : LIMITS.fileBytes;
  if (size > limit)
    throw new RangeError(`${name} is ${Math.ceil(size / MIB)} MiB, past the limit of ${limit / MIB} MiB`);
}

export type Archive = ReadonlyMap<string, ZipEntry>;

export function openArchive(bytes: Uint8Array): Archive {
  checkBytes('The file', bytes.length);
  return readZip(bytes);
}

export function entryOf(archive: Archive, name: string): ZipEntry {
  const entry = archive.get(name);
  if (!entry) throw new RangeError(`${name} is missing`);
  checkBytes(name, entry.size);
  return entry;
}

export function readJson(archive: Archive, name: string): Record<string, unknown> {
  const text = strFromU8(entryOf(archive, name).read());
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new RangeError(`${name} is not JSON`, { cause });
  }
  if (!v.is(anyObject, value) || Array.isArray(value)) throw new RangeError(`${name} is damaged`);
  return value;
}

export function readManifest(archive: Archive, kind: 'project' | 'backup'): Record<string, unknown> {
  const manifest = archive.has(`${kind}.json`) ? readJson(archive, `${kind}.json`) : {};
  const { format, version } = manifest;
  if (format !== `jaggies-${kind}`)
    throw foreignZip(archive) ?? new RangeError(`It is a zip, but not a Jaggies ${kind}`);
  if (!v.is(count, version) || version === 0) throw new RangeError(`${kind}.json has no version`);
  if (version > VERSION) {
    throw new RangeError(
      `It was saved by a newer version of Jaggies (file version ${version}; this one reads up to ${VERSION})`,
    );
  }
  return manifest;
}
