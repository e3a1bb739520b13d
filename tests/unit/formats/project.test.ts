import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newFrame, newLayer, newPicture, structureOf, withCel } from '../../../src/document/picture.js';
import { readBackup, writeBackup } from '../../../src/formats/project/backup.js';
import { readProject } from '../../../src/formats/project/read.js';
import { writeProject } from '../../../src/formats/project/write.js';
import { firstEntry } from '../../../src/history/journal.js';
import { wholeHistory, withoutHistory } from '../../../src/history/whole-history.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { readSurface, solidSurface, surfacePixel, writeSurface } from '../../../src/pixels/surface.js';
import { flatten } from '../../../src/render/composite.js';
import { commit, memoryDocument } from '../../support/memory-editor.js';
import { factsOf, SAMPLE, SAMPLE_INK } from '../../support/sample-format-1.js';

const sample = new Uint8Array(readFileSync('tests/samples/version-1.jaggies'));
const backupSample = new Uint8Array(readFileSync('tests/samples/backup-version-1.zip'));
const files = unzipSync(sample);
const jsonOf = (name) => JSON.parse(strFromU8(files[name]));
const json = (value) => strToU8(JSON.stringify(value));
const words = (values) => new Uint8Array(Uint32Array.from(values).buffer);

/** A project with no history: the sample's manifest with some fields replaced. */
function project(structure, surfaces = [], pixels = words([]), more = {}) {
  const manifest = jsonOf('project.json');
  const replaced = { ...manifest, structure: { ...manifest.structure, ...structure }, surfaces, ...more };
  return zipSync({ 'project.json': json(replaced), 'pixels.bin': pixels });
}

function declaring(zip, name, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(name) - 46 + 24);
  return bytes;
}

const contentOf = (picture) => [
  structureOf(picture),
  Object.fromEntries([...picture.surfaces].map(([key, cel]) => [key, readSurface(cel).pixels.join()])),
];

test('the stored sample of version 1 opens with every step of its history', async () => {
  const document = memoryDocument(readProject(sample));
  expect(factsOf(document.head.value)).toEqual(SAMPLE);
  for (const step of [2, 0, 1, 3]) {
    await document.goTo(step);
    expect(factsOf(document.head.value).pixels['2:1'] ?? [0, 0, 0]).toEqual(SAMPLE_INK[step]);
  }
});

test('the stored backup of version 1 opens, and a project is no backup', () => {
  const [picture] = readBackup(backupSample);
  expect(picture).toMatchObject({ modified: 1797865200000, binned: false });
  expect(factsOf(readProject(picture.read()).head)).toEqual(SAMPLE);
  expect(readBackup(sample)).toBeUndefined();
});

test('runs are read as the format describes them', () => {
  const repeat = 2 ** 25;
  const patch = [65536 + 1, 5, repeat + 3 * 4096 + 64, 7, 2 * 4096 + 1, 8, 9];
  const file = project({}, [{ key: '1:1', width: 70, height: 66, words: 7 }], words(patch));
  const cel = readProject(file).head.picture.surfaces.get('1:1');
  const row = (y) => [64, 65, 66, 67].map((x) => surfacePixel(cel, x, y));
  expect([row(64), row(65)]).toEqual([
    [0, 8, 9, 0],
    [7, 7, 7, 0],
  ]);
});

test('a tree of edits survives a round trip, step by step', async () => {
  const stamp = fc.record({
    from: fc.nat(20),
    x: fc.nat(80),
    y: fc.nat(70),
    frameId: fc.constantFrom(1, 2),
    colors: fc.uint32Array({ minLength: 1, maxLength: 9 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(stamp, { maxLength: 6 }),
      fc.string({ unit: 'grapheme' }),
      async (stamps, name) => {
        const start = {
          ...newPicture({ width: 70, height: 66 }, 0x80ffffff),
          frames: [newFrame(1), newFrame(2)],
        };
        const document = memoryDocument(firstEntry(name, start));
        const pictures = [start];
        for (const { from, x, y, frameId, colors } of stamps) {
          await document.goTo(from % pictures.length);
          const { picture } = document.head.value;
          const image = new FrameBuffer(colors.length, 1, new Uint8ClampedArray(colors.slice().buffer));
          const cel = writeSurface(picture.surfaces.get('1:1'), image, { x, y });
          commit(document, 'Stamp', withCel(picture, { layerId: 1, frameId }, cel));
          pictures[document.head.value.step.id] = document.head.value.picture;
        }
        const head = document.head.value;
        const bare = readProject(writeProject(withoutHistory(head)));
        expect([bare.head.name, bare.steps.length, contentOf(bare.head.picture)]).toEqual([
          name,
          1,
          contentOf(head.picture),
        ]);
        const reread = memoryDocument(readProject(writeProject(await wholeHistory(document.journal, head))));
        for (const [id, picture] of pictures.entries()) {
          await reread.goTo(id);
          expect(contentOf(reread.head.value.picture)).toEqual(contentOf(picture));
        }
      },
    ),
    { numRuns: 25 },
  );
});

test('a cel that frames share stays shared, in the picture and in its history', async () => {
  const picture = { ...newPicture({ width: 8192, height: 8192 }), frames: [newFrame(1), newFrame(2)] };
  const cel = solidSurface(picture, 5);
  const document = memoryDocument(firstEntry('A', picture));
  commit(document, 'Fill', { ...picture, surfaces: new Map(['1:1', '1:2'].map((key) => [key, cel])) });
  const { head, changes } = readProject(
    writeProject(await wholeHistory(document.journal, document.head.value)),
  );
  expect(head.picture.surfaces.get('1:2')).toBe(head.picture.surfaces.get('1:1'));
  expect(changes.get(1).redo.surfaces['1:2']).toBe(changes.get(1).redo.surfaces['1:1']);
  expect(surfacePixel(head.picture.surfaces.get('1:2'), 8191, 8191)).toBe(5);
});

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const cel = (count, key = '1:1', side = 8192) => ({ key, width: side, height: side, words: count });
const large = { width: 8192, height: 8192 };
const dotInEveryTile = many(128 * 128, (n) => [(((n - 1) >> 7) << 16) | ((n - 1) & 127), 2, 4096, 1]).flat();

test.each([
  ['a newer version', () => project({}, [], words([]), { version: 3 }), /newer version.*version 3/],
  ['another zip', () => zipSync({ 'a.txt': words([1]) }), /not a Jaggies project/],
  ['half a file', () => sample.subarray(0, sample.length >> 1), /cut short/],
  ['a long side', () => project({ width: 16385 }), /16,384 pixels a side/],
  ['too many pixels', () => project({ width: 16384, height: 4097 }), /67 million/],
  ['too many layers', () => project({ layers: many(257, newLayer) }), /256 layers/],
  ['too many frames', () => project({ frames: many(4097, newFrame) }), /4,096 frames/],
  ['a cel of another size', () => project({}, [cel(0, '1:1', 8)]), /not the size of its picture/],
  ['unlisted pixels', () => project({}, [], new Uint8Array(2 ** 20)), /not the size that its list declares/],
  ['a huge manifest', () => declaring(sample, 'project.json', 2 ** 30), /past the limit of 64 MiB/],
  [
    'a size that deflate cannot reach',
    () => declaring(project(large, [cel(2 ** 27)]), 'pixels.bin', 2 ** 29),
    /declares more than it can hold/,
  ],
  [
    'a zip bomb',
    () => declaring(project(large, [cel(4)], new Uint8Array(2 ** 23)), 'pixels.bin', 16),
    /inflates past its declared size/,
  ],
  [
    'a few words for each of too many tiles',
    () =>
      project(
        { ...large, layers: many(5, newLayer) },
        many(5, (id) => cel(dotInEveryTile.length, `${id}:1`)),
        words(many(5, (id) => dotInEveryTile.map((word, at) => (at % 4 === 3 ? 5 * at + id : word))).flat()),
      ),
    /1 GiB of decoded pixels/,
  ],
])('%s is refused by name', (_, make, message) => {
  expect(() => readProject(make())).toThrow(message);
});

test('one damaged picture in a backup spoils no other', () => {
  const listed = (id, project) => ({ id, modified: 1, binned: false, file: `${id}.jaggies`, project });
  const zip = Buffer.from(writeBackup([listed('a', strToU8('to be damaged')), listed('b', sample)]));
  zip[zip.indexOf('to be damaged')] ^= 1;
  const [first, second] = readBackup(zip);
  expect(() => first.read()).toThrow('a.jaggies is damaged');
  expect(readProject(second.read()).head.name).toBe(SAMPLE.name);
});

/** It is refused with a cause, or else every step of it can be shown or is refused in turn. */
async function expectContained(bytes) {
  let entry;
  try {
    entry = readProject(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(RangeError);
    return;
  }
  const document = memoryDocument(entry);
  for (const { id } of entry.steps) {
    await document.goTo(id).catch((error) => expect(error.message).toMatch(/history is damaged/));
    const { picture, focus } = document.head.value;
    expect(flatten(picture, focus.frameId).width).toBe(picture.width);
  }
}

const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
const flipped = (bytes, places) =>
  places.reduce((copy, [at, byte]) => ((copy[at % copy.length] = byte), copy), bytes.slice());

test('no mutation of the zip or of its patches gets past the checks', async () => {
  const target = fc.constantFrom('zip', 'pixels.bin', 'history.bin');
  await fc.assert(
    fc.asyncProperty(target, flips, (name, places) =>
      expectContained(
        name === 'zip'
          ? flipped(sample, places)
          : zipSync({ ...files, [name]: flipped(files[name], places) }),
      ),
    ),
    { numRuns: 900 },
  );
});

test('no wrong value anywhere in the JSON gets past the checks', async () => {
  const wrong = [undefined, null, -1, 0.5, 3, 1e12, '__proto__', [], {}];
  for (const name of ['project.json', 'history.json']) {
    const root = { value: jsonOf(name) };
    const visit = async (parent) => {
      for (const [key, value] of Object.entries(parent)) {
        for (parent[key] of wrong)
          await expectContained(zipSync({ ...files, [name]: json(root.value ?? null) }, { level: 0 }));
        parent[key] = value;
        if (value && typeof value === 'object') await visit(value);
      }
    };
    await visit(root);
  }
});

test('no mutation of a backup throws anything but a cause', () => {
  fc.assert(
    fc.property(flips, (places) => {
      try {
        readBackup(flipped(backupSample, places))?.forEach((picture) => picture.read());
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
      }
    }),
    { numRuns: 500 },
  );
});
