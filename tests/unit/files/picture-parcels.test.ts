import { expect, test } from 'vitest';
import { putTogether, takeApart } from '../../../src/editor/files/picture-parcels.js';
import { animationOf } from '../../../src/formats/animation.js';

test('a picture sent in parcels arrives whole, and what it shared stays shared', () => {
  const tiles = Array.from({ length: 300 }, (_, index) => Uint32Array.of(index));
  const cel = { width: 64, height: 64, rows: [tiles, [0xffffffff, 0, tiles[7]]] };
  const sent = { name: 'a', picture: animationOf([{ cel }, { cel }], []) };
  const { parcels, rest } = takeApart(sent);
  expect(parcels.map((parcel) => parcel.tiles.length)).toEqual([256, 44]);
  const arrived = putTogether(
    parcels.map((parcel) => structuredClone(parcel)),
    structuredClone(rest),
  );
  expect(arrived).toEqual(sent);
  const [first, second] = arrived.picture.surfaces.values();
  expect(second).toBe(first);
  expect(first.rows[1][2]).toBe(first.rows[0][7]);
});
