import { expect, test } from 'vitest';
import { ase, BLUE, CLEAR, GREEN, RED } from './fixtures.js';
import { channelsOf, framesOf, read } from './reading.js';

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

test("layers take on their groups' visibility and opacity", () => {
  const chunks = [
    ase.layer('hidden group', { type: 1, flags: 2 }),
    ase.layer('inner group', { type: 1, level: 1 }),
    ase.layer('inside', { level: 2 }),
    ase.layer('faint group', { type: 1, opacity: 51 }),
    ase.layer('faint', { level: 1, opacity: 100 }),
    ase.layer('outside'),
  ];
  expect(read(ase.file({ flags: 3 }, chunks)).picture.layers).toMatchObject([
    { name: 'inside', visible: false },
    { name: 'faint', visible: true, opacity: 20 },
    { name: 'outside', visible: true, opacity: 255 },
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

test('whatever cannot be kept is named', () => {
  const file = ase.file({}, [
    ase.layer('glow', { blend: 6 }),
    ase.tags(),
    ase.cel({ x: -1, opacity: 51, z: 1 }, 2, 1, [...RED, ...BLUE]),
  ]);
  expect(framesOf(file)).toEqual([[[0, 0, 255, 51], CLEAR]]);
  for (const loss of [/tags/, /outside the canvas/, /opacity/, /z-index/]) {
    expect(read(file).losses).toMatch(loss);
  }
});
