// Small tilemaps in lettered pictures, and a slow reading of them that shares no code with the editor's.
import { expect } from 'vitest';
import { celOf } from '../../src/document/picture.js';
import { tilePlace, tilesetKey } from '../../src/document/tiles/tileset.js';
import { headOf } from '../../src/editor/core/actions.js';
import { layerIntoTiles } from '../../src/editor/tiles/tile-actions.js';
import { readSurface, surfacePixel } from '../../src/pixels/surface.js';
import { letteredEditor, lettersIn } from './lettered.js';

export async function tiledEditor(text, { x = 0, y = 0, width = 2, height = 2, upright = false } = {}) {
  const editor = letteredEditor(text);
  await layerIntoTiles(editor, { x, y, width, height }, upright);
  return editor;
}

/** The first tileset's tiles after the empty one. */
export function tileLetters(editor) {
  const { tilesets, surfaces } = headOf(editor).picture;
  const [tileset] = tilesets;
  return Array.from({ length: tileset.count - 1 }, (_, at) =>
    lettersIn(readSurface(surfaces.get(tilesetKey(tileset.id)), tilePlace(tileset, at + 1))),
  );
}

function mapPixel(picture, tileset, map, x, y) {
  const { width, height } = tileset.tile;
  const [column, row] = [Math.floor((x - map.x) / width), Math.floor((y - map.y) / height)];
  if (column < 0 || row < 0 || column >= map.columns || row >= map.rows) return 0;
  const cell = map.cells[row * map.columns + column];
  if (cell % 65536 >= tileset.count) throw new Error(`The cell ${cell} names no tile`);
  let [u, v] = [x - map.x - column * width, y - map.y - row * height];
  if (cell & 0x10000) u = width - 1 - u;
  if (cell & 0x20000) v = height - 1 - v;
  if (cell & 0x40000) [u, v] = [v, u];
  const place = tilePlace(tileset, cell % 65536);
  return cell ? surfacePixel(picture.surfaces.get(tilesetKey(tileset.id)), place.x + u, place.y + v) : 0;
}

/** Every cel of every tilemap layer has just the pixels that its map and tiles give. */
export function expectAgreement(picture, message = '') {
  for (const layer of picture.layers.filter(({ kind }) => kind === 'tilemap'))
    for (const frame of picture.frames) {
      const key = `${layer.id}:${frame.id}`;
      const map = picture.images?.[picture.cels?.[key]?.image ?? key]?.source;
      const tileset = picture.tilesets.find(({ id }) => id === layer.tileset);
      const { pixels, width } = readSurface(celOf(picture, { layerId: layer.id, frameId: frame.id }));
      const wrong = pixels.findIndex(
        (pixel, at) =>
          pixel !== (map ? mapPixel(picture, tileset, map, at % width, Math.floor(at / width)) : 0),
      );
      expect(wrong, `${message}: the first pixel of ${key} that its map does not give`).toBe(-1);
    }
}
