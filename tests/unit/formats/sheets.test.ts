import { decode as decodePng } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animationOf } from '../../../src/formats/animation.js';
import { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { surfaceFrom } from '../../../src/pixels/surface.js';
import { BLUE, CLEAR, everyChunk, GREEN, imageOf, pixelsOf, RED } from './fixtures.js';
import { opened, written } from './reading.js';

const tag = (name, from, to, direction = 'forward') => ({
  id: 99,
  name,
  from,
  to,
  direction,
  repeat: 0,
  color: 0,
});

const pictureOf = (width, frames, tags) => ({
  ...animationOf(
    frames.map((pixels) => ({ cel: surfaceFrom(FrameBuffer.over(imageOf(width, pixels))) })),
    [],
  ),
  tags,
});

function sheetOf(picture, options, name) {
  const { bytes, losses } = written(picture, 'sheet', options, name);
  const files = unzipSync(bytes);
  const json = JSON.parse(strFromU8(Object.values(files)[1]));
  const { width, height, data } = decodePng(files[json.meta.image]);
  const pixels = pixelsOf(data);
  return { ...json, losses, pixels, size: [width, height], at: (x, y) => pixels[y * width + x] };
}

test('whatever the layout, the JSON leads to every frame, and extruded edges repeat it', () => {
  const frame = fc.array(fc.constantFrom(CLEAR, CLEAR, CLEAR, RED, BLUE), { minLength: 6, maxLength: 6 });
  const small = fc.nat(2);
  const flags = { trim: fc.boolean(), merge: fc.boolean(), 'tag-rows': fc.boolean() };
  const layout = fc.record({
    ...flags,
    extrude: small,
    spacing: small,
    columns: fc.constantFrom(undefined, 1, 2),
  });
  fc.assert(
    fc.property(fc.array(frame, { minLength: 3, maxLength: 3 }), layout, (three, options) => {
      const frames = [...three, three[0], Array(6).fill(CLEAR)];
      const sheet = sheetOf(pictureOf(3, frames, [tag('a', 0, 2), tag('b', 2, 3)]), options);
      Object.values(sheet.frames).forEach(({ frame: { x, y, w, h }, spriteSourceSize: offset }, index) => {
        const rebuilt = Array(6).fill(CLEAR);
        for (let row = 0; row < h; row++)
          for (let column = 0; column < w; column++)
            rebuilt[(offset.y + row) * 3 + offset.x + column] = sheet.at(x + column, y + row);
        expect(rebuilt).toEqual(frames[index]);
        const by = options.extrude;
        expect([sheet.at(x - by, y - by), sheet.at(x + w - 1 + by, y + h - 1 + by)]).toEqual([
          sheet.at(x, y),
          sheet.at(x + w - 1, y + h - 1),
        ]);
      });
    }),
    { numRuns: 40 },
  );
});

test('each tag may have a row, and the frames in none the last', () => {
  const picture = pictureOf(1, [[RED], [GREEN], [BLUE], [RED]], [tag('a', 1, 2), tag('b', 3, 3)]);
  expect(sheetOf(picture, { 'tag-rows': true }).pixels).toEqual([GREEN, BLUE, RED, CLEAR, RED, CLEAR]);
});

test('trimmed frames that are equal are stored once, wherever they lay', () => {
  const picture = pictureOf(3, [
    [RED, CLEAR, CLEAR],
    [CLEAR, CLEAR, RED],
    [CLEAR, BLUE, RED],
  ]);
  expect(sheetOf(picture, { trim: true, merge: true }).pixels).toEqual([RED, BLUE, RED]);
});

test("tags and slices are in Aseprite's words, and in the sheet's pixels", () => {
  const { meta, frames } = sheetOf(opened(everyChunk), { scale: 2 });
  expect(Object.keys(frames)).toEqual(['walk 0.png', 'walk 1.png']);
  expect(meta.frameTags).toEqual([
    {
      name: 'walk',
      from: 0,
      to: 1,
      direction: 'pingpong_reverse',
      color: '#0000ffff',
      repeat: '5',
      data: 'tag',
    },
  ]);
  const first = {
    frame: 0,
    bounds: { x: -2, y: 0, w: 6, h: 6 },
    center: { x: 2, y: 2, w: 2, h: 2 },
    pivot: { x: 0, y: 4 },
  };
  expect(meta.slices).toMatchObject([{ name: 'door', color: '#ff0000ff', keys: [first, { frame: 1 }] }]);
});

test('for an engine, tags of one name get names of their own, and a picture with none is one animation', () => {
  const twins = sheetOf(pictureOf(1, [[RED], [BLUE]], [tag('a', 0, 0), tag('a', 1, 1), tag('a 2', 0, 1)]), {
    engine: 'pixi',
  });
  expect([Object.keys(twins.animations), twins.losses]).toEqual([
    ['a', 'a 3', 'a 2'],
    expect.stringMatching(/becomes “a 3”/),
  ]);
  expect(sheetOf(pictureOf(1, [[RED], [BLUE]]), { engine: 'pixi' }, '5% #1').animations).toEqual({
    '5_ _1': ['5_ _1 0.png', '5_ _1 1.png'],
  });
});
