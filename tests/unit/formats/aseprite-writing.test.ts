import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Aseprite from 'ase-parser';
import { describe, expect, test } from 'vitest';
import { linkCels } from '../../../src/document/frames/cels.js';
import { removeFrames } from '../../../src/document/frames/frames.js';
import { groupItems } from '../../../src/document/layers/layers.js';
import { firstCel, newPicture, withCel } from '../../../src/document/picture.js';
import { addTag } from '../../../src/document/frames/tags.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { surfaceFrom } from '../../../src/pixels/surface.js';
import { asSeen, listAseprite } from '../../support/aseprite-oracle.js';
import { ase, BLUE, CLEAR, everyChunk, GREEN, imageOf, RED } from './fixtures.js';
import { fault, framesOf, opened, written } from './reading.js';

function secondReading(file) {
  const sprite = new Aseprite(Buffer.from(file), 'sprite');
  sprite.parse();
  const { width, height, colorDepth, layers, tags, slices, tilesets, colorProfile, frames } = sprite;
  const seen = (cel) =>
    colorDepth === 32 && cel.celType < 3 ? { ...cel, rawCelData: asSeen(cel.rawCelData) } : cel;
  const timedCels = frames.map(({ frameDuration, cels }) => [frameDuration, cels.map(seen)]);
  const bytesAsText = (_, value) =>
    value?.type === 'Buffer' ? Buffer.from(value.data).toString('base64') : value;
  return JSON.stringify(
    { width, height, colorDepth, layers, tags, slices, tilesets, colorProfile, timedCels },
    bytesAsText,
    1,
  );
}

function expectWhole(file) {
  const picture = opened(file);
  checkPicture(picture);
  const { bytes, losses } = written(opened(written(picture, 'jaggies').bytes), 'aseprite');
  expect(listAseprite(bytes)).toEqual(listAseprite(file));
  expect(losses).toBe('');
  return bytes;
}

test('a file with every kind of chunk comes back whole, by way of a project', () =>
  void expectWhole(everyChunk));

const corpus = process.env.JAGGIES_CORPUS;
describe.skipIf(!corpus)("other people's files", () => {
  const paths = ['round-trip', 'aseprite'].flatMap((folder) =>
    (corpus ? readdirSync(join(corpus, folder)) : [])
      .filter((name) => /\.ase/.test(name))
      .map((name) => join(folder, name)),
  );
  test.each(paths)('%s comes back whole, chunk by chunk and to ase-parser', (path) => {
    const file = readFileSync(join(corpus, path));
    expect(secondReading(expectWhole(file))).toBe(secondReading(file));
  });
});

test('tiles beyond the canvas are kept', () => {
  const file = fault('tilemap-outside.aseprite');
  const [cel] = listAseprite(written(opened(file), 'aseprite').bytes).frames[0].cels;
  expect([cel.width * cel.height, cel]).toEqual([3, listAseprite(file).frames[0].cels[0]]);
});

const celOfPixels = (...pixels) => surfaceFrom(FrameBuffer.over(imageOf(pixels.length, pixels)));
const repainted = (picture, ...pixels) => withCel(picture, firstCel(picture), celOfPixels(...pixels));

test('a picture made here is written with its groups, links and tags, and with cels cut to their pixels', () => {
  let picture = repainted(newPicture({ width: 3, height: 1 }), CLEAR, RED, CLEAR);
  picture = { ...picture, frames: [...picture.frames, { id: 2, ms: 70 }] };
  picture = linkCels(
    picture,
    [1, 2].map((frameId) => ({ layerId: 1, frameId })),
  );
  const { bytes } = written(addTag(groupItems(picture, [1]), 0, 1), 'aseprite');
  expect(listAseprite(bytes)).toMatchObject({
    layers: [
      { type: 1, level: 0, opacity: 255 },
      { type: 0, level: 1, flags: 3 },
    ],
    tags: [{ from: 0, to: 1, name: 'Tag 1' }],
    frames: [
      { ms: 100, cels: [{ layer: 1, x: 1, width: 1, pixels: Buffer.from(RED).toString('base64') }] },
      { ms: 70, cels: [{ layer: 1, x: 1, link: 0 }] },
    ],
  });
});

test('a link outlives the frame that held its pixels', () => {
  const picture = opened(
    ase.file({}, [ase.layer('a'), ase.cel({}, 1, 1, RED)], [ase.link({}, 0)], [ase.link({}, 0)]),
  );
  const { bytes } = written(removeFrames(picture, [picture.frames[0].id]), 'aseprite');
  expect(listAseprite(bytes).frames.map(({ cels }) => cels[0].link)).toEqual([undefined, 0]);
  expect(framesOf(bytes)).toEqual([
    [RED, CLEAR],
    [RED, CLEAR],
  ]);
});

test.each([
  ['a greyscale file', ase.file({ depth: 16 }, [ase.layer('a')]), /no longer greyscale/],
  [
    'a tilemap whose tiles do not give them',
    ase.file({}, [
      ase.tileset(2, 1, 1, [...CLEAR, ...RED]),
      ase.layer('a', { type: 2 }),
      ase.tilemap({}, 1, 1, [1]),
    ]),
    /tiles of “a” become pixels/,
  ],
  ['a cel with a smaller box', ase.file({}, [ase.layer('a'), ase.cel({}, 1, 1, CLEAR)]), /^$/],
])('colours painted on %s are never lost', (_, file, loss) => {
  const { bytes, losses } = written(repainted(opened(file), BLUE, GREEN), 'aseprite');
  expect([framesOf(bytes), losses]).toEqual([[[BLUE, GREEN]], expect.stringMatching(loss)]);
});

test('carried data that came back damaged is left out', () => {
  const picture = {
    ...newPicture({ width: 1, height: 1 }),
    extra: { aseprite: { chunks: [{ type: 1, body: '!' }] } },
  };
  expect(listAseprite(written(picture, 'aseprite').bytes).frames[0].others).toEqual({});
});
