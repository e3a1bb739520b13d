import { expect, test } from 'vitest';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { ase, BLUE, CLEAR, everyChunk, GREEN, RED } from './fixtures.js';
import { channelsOf, fault, framesOf, opened, read, written } from './reading.js';

test('layers, frames, timing and palette are kept', () => {
  const file = ase.file(
    { durations: [40, 250] },
    [
      ase.palette([BLUE, RED]),
      ase.layer('sky 空'),
      ase.layer('shade', { flags: 0, blend: 16, opacity: 77 }),
      ase.cel({ x: 1 }, 1, 1, RED),
      ase.cel({ layer: 1 }, 1, 1, BLUE),
    ],
    [ase.rawCel({}, 1, 1, [1, 2, 3, 4])],
  );
  const { picture, losses } = read(file);
  expect(picture.layers).toMatchObject([
    { name: 'sky 空', visible: true, locked: false, opacity: 255, blend: 'normal' },
    { name: 'shade', visible: false, locked: true, opacity: 77, blend: 'addition' },
  ]);
  expect(picture.frames.map(({ ms }) => ms)).toEqual([40, 250]);
  expect(channelsOf(picture.palette)).toEqual([BLUE, RED]);
  expect(framesOf(file)).toEqual([
    [CLEAR, RED],
    [[1, 2, 3, 4], CLEAR],
  ]);
  expect(losses).toBe('');
});

test('grey pixels keep their alpha', () => {
  const file = ase.file({ depth: 16 }, [ase.layer('a'), ase.cel({}, 2, 1, [9, 255, 200, 100])]);
  expect(framesOf(file)[0].flat()).toEqual([9, 9, 9, 255, 200, 200, 200, 100]);
});

test.each([
  [3, [RED, CLEAR]],
  [11, [RED, GREEN]],
])('the transparent index shows only on a background layer (flags %i)', (flags, expected) => {
  const chunks = [ase.oldPalette([RED, GREEN]), ase.layer('a', { flags }), ase.cel({}, 2, 1, [0, 1])];
  expect(framesOf(ase.file({ depth: 8, transparent: 1 }, chunks))).toEqual([expected]);
});

test('a linked cel shows the pixels of the one it names', () => {
  const file = ase.file({}, [ase.layer('a'), ase.cel({}, 1, 1, RED)], [], [ase.link({}, 0)]);
  expect(framesOf(file).map(([first]) => first)).toEqual([RED, CLEAR, RED]);
});

test('groups are kept, and have an opacity only if the header says so', () => {
  const chunks = [
    ase.layer('hidden', { type: 1, flags: 34, opacity: 51 }),
    ase.layer('inner', { type: 1, level: 1 }),
    ase.layer('inside', { level: 2 }),
    ase.layer('outside'),
  ];
  const { layers, groups } = read(ase.file({ flags: 3 }, chunks)).picture;
  expect(groups).toMatchObject([
    { visible: false, folded: true, isolated: true, opacity: 51 },
    { parent: groups[0].id },
  ]);
  expect(layers.map(({ parent }) => parent)).toEqual([groups[1].id, undefined]);
  expect(read(ase.file({}, chunks)).picture.groups[0].opacity).toBe(255);
});

test.each([
  ['indexed-bg', [[RED, GREEN]]],
  ['group-opacity', [[[0, 0, 255, 128]]]],
  ['group-multiply-child', [[BLUE]]],
  ['linked-palette', [[RED], [BLUE]]],
])('%s looks as it does in Aseprite, also when written again', (name, frames) => {
  const file = fault(`${name}.aseprite`);
  expect([file, written(opened(file), 'aseprite').bytes].map(framesOf)).toEqual([frames, frames]);
});

test('a palette that changes between frames is noted', () => {
  expect(read(fault('linked-palette.aseprite')).losses).toMatch(/palette changes between frames/);
});

test('decodeImage gives the tags', () => {
  expect(decodeImage(everyChunk).tags).toEqual([
    { name: 'walk', from: 0, to: 1, direction: 'ping-pong-reverse', repeat: 5 },
  ]);
});

test.each([
  ['as it is', 0, [RED, GREEN, BLUE, CLEAR]],
  ['flipped across', 2 ** 31, [GREEN, RED, CLEAR, BLUE]],
  ['flipped down', 2 ** 30, [BLUE, CLEAR, RED, GREEN]],
  ['flipped diagonally', 2 ** 29, [RED, BLUE, GREEN, CLEAR]],
])('a tile is drawn %s', (_, flips, expected) => {
  const tiles = [CLEAR, CLEAR, CLEAR, CLEAR, RED, GREEN, BLUE, CLEAR].flat();
  const chunks = [
    ase.tileset(2, 2, 2, tiles),
    ase.layer('map', { type: 2 }),
    ase.tilemap({ x: -2 }, 2, 1, [0, 1 + flips]),
  ];
  expect(framesOf(ase.file({ height: 2 }, chunks))).toEqual([expected]);
});

test('cel opacity and pixels off the canvas are kept apart from what is shown', () => {
  const file = ase.file({}, [ase.layer('a'), ase.cel({ x: -1, opacity: 51 }, 2, 1, [...RED, ...BLUE])]);
  const { picture, losses } = read(file);
  expect([framesOf(file), losses]).toEqual([[[[0, 0, 255, 51], CLEAR]], '']);
  expect(Object.values(picture.images)).toEqual([{ outside: { x: -1, y: 0, width: 1, height: 1 } }]);
});
