import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { carriedBy } from '../../../src/formats/aseprite/carried.js';
import { readBackup, readBackupKeys } from '../../../src/formats/project/backup.js';
import { readProject } from '../../../src/formats/project/read.js';
import { memoryDocument } from '../../support/memory-editor.js';
import { SAMPLE } from '../../support/sample-format-1.js';
import { CHANGED_KEYS, checkMixedSample, checkSample, SAMPLES } from '../../support/sample-format-2.js';
import { expectAgreement } from '../../support/tilemaps.js';

const sample = (name) => new Uint8Array(readFileSync(`tests/samples/${name}`));
const same = (found, expected) => expect(found).toEqual(expected);

test('the project of version 2 opens with every field at every step', () =>
  checkSample(memoryDocument(readProject(sample('version-2.jaggies'))), same));

test('what the project of version 2 holds of tiles and of an Aseprite file still means the same', () => {
  const { picture } = readProject(sample('version-2.jaggies')).head;
  expectAgreement(picture);
  const { layers, groups, frames, tags, slices, tilesets, cels } = picture;
  const owners = [[picture], layers, groups, frames, tags, slices, tilesets, Object.values(cels)].flat();
  for (const owner of owners) same(carriedBy(owner), owner.extra?.aseprite ?? {});
});

test('the backup of version 2 opens with its keys, its bin and a history of both formats', async () => {
  const bytes = sample('backup-version-2.zip');
  same(readBackupKeys(bytes), CHANGED_KEYS);
  const pictures = readBackup(bytes).map(({ binned, read }) => ({ binned, entry: readProject(read()) }));
  const named = (name) => pictures.find(({ entry }) => entry.head.name === name);
  same(named('Binned').binned, true);
  for (const name of Object.keys(SAMPLES)) await checkSample(memoryDocument(named(name).entry), same);
  await checkMixedSample(memoryDocument(named(SAMPLE.name).entry), same);
});
