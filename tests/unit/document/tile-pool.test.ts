import { expect, test } from 'vitest';
import { decodePooled, memoryOf } from '../../../src/document/tile-pool.js';

const tileWith = (color) => new Uint32Array(4096).fill(color, 4095);
const surfaceOf = (...tiles) => ({ width: 64 * tiles.length, height: 64, rows: [tiles] });

test('equal tiles become one, and others stay apart', () => {
  const surfaces = decodePooled(0, (share) =>
    [1, 2].map((last) => share(surfaceOf(tileWith(1), tileWith(last), 7))),
  );
  expect(surfaces.map(({ rows }) => rows[0].map((tile) => tile[4095] ?? tile))).toEqual([
    [1, 1, 7],
    [1, 2, 7],
  ]);
  expect(memoryOf(surfaces)).toBe(2 * 16_384 + 6 * 4);
});

test('more than 1 GiB of different tiles is refused before any is kept', () => {
  let runs = 0;
  function* decode(share) {
    runs += 1;
    // A short array stands for each tile: only their number counts.
    for (let color = 0; color < 70_000; color++) yield share(surfaceOf(Uint32Array.of(color)));
  }
  expect(() => decodePooled(70_000 * 4096, decode)).toThrow(/limit of 1 GiB/);
  expect(runs).toBe(1);
});
