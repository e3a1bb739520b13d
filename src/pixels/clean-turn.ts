// RotSprite's idea: enlarge eight times by Scale2x, which turns stairs into slopes, and sample that. The large image is
// never made; each sample works out its own pixel of it. Then the outline is closed where sampling stepped over it.
import { TRANSPARENT, type Color } from './color.js';
import type { Point, Rect } from './rect.js';
import { resample, type Mapping, type TileSampler } from './resample.js';
import { surfacePixel, type Surface } from './surface.js';
import { compactTile, offsetInTile, TILE_AREA } from './tile.js';
import type { Work } from './work.js';

const DOUBLINGS = 3;

type Pixels = (x: number, y: number) => Color;

/** Scale2x: a quarter of a pixel takes the colour of the two neighbours beside it, if they alone share one. */
const doubled =
  (at: Pixels): Pixels =>
  (quarterX, quarterY) => {
    const [x, y] = [quarterX >> 1, quarterY >> 1];
    const [dx, dy] = [quarterX & 1 ? 1 : -1, quarterY & 1 ? 1 : -1];
    const [own, beside] = [at(x, y), at(x + dx, y)];
    const cuts =
      beside !== own && beside === at(x, y + dy) && beside !== at(x - dx, y) && beside !== at(x, y - dy);
    return cuts ? beside : own;
  };

const isOnRim = (at: Pixels, x: number, y: number): boolean =>
  at(x, y) !== TRANSPARENT &&
  (at(x - 1, y) === TRANSPARENT ||
    at(x + 1, y) === TRANSPARENT ||
    at(x, y - 1) === TRANSPARENT ||
    at(x, y + 1) === TRANSPARENT);

/** For a pixel of the result's rim, sampled at `from`: `color` if the source's rim has it there, else the rim's nearest. */
function rimColor(source: Pixels, from: Point, color: Color): Color {
  let [nearest, least] = [color, Infinity];
  for (let y = Math.floor(from.y) - 1; y <= from.y + 1; y++) {
    for (let x = Math.floor(from.x) - 1; x <= from.x + 1; x++) {
      if (!isOnRim(source, x, y)) continue;
      if (source(x, y) === color) return color;
      const distance = Math.hypot(x + 0.5 - from.x, y + 0.5 - from.y);
      if (distance < least) [nearest, least] = [source(x, y), distance];
    }
  }
  return nearest;
}

/** `at` for the pixels of `part` and those next to it, each worked out once. */
function tabulated(at: Pixels, part: Rect): Pixels {
  const [left, top, width] = [part.x - 1, part.y - 1, part.width + 2];
  const colors = new Uint32Array(width * (part.height + 2));
  for (let index = 0; index < colors.length; index++)
    colors[index] = at(left + (index % width), top + Math.floor(index / width));
  return (x, y) => colors[(y - top) * width + x - left];
}

const sampleCleanly: TileSampler = (surface, part, origin, across, down) => {
  const source: Pixels = (x, y) => surfacePixel(surface, x, y);
  let enlarged = source;
  for (let count = 0; count < DOUBLINGS; count++) enlarged = doubled(enlarged);
  const placeOf = (x: number, y: number): Point => ({
    x: origin.x + x * across.x + y * down.x,
    y: origin.y + x * across.y + y * down.y,
  });
  const sampled = tabulated((x, y) => {
    const from = placeOf(x, y);
    return enlarged(Math.floor(from.x * 2 ** DOUBLINGS), Math.floor(from.y * 2 ** DOUBLINGS));
  }, part);
  const pixels = new Uint32Array(TILE_AREA);
  for (let y = part.y; y < part.y + part.height; y++)
    for (let x = part.x; x < part.x + part.width; x++)
      pixels[offsetInTile(x, y)] = isOnRim(sampled, x, y)
        ? rimColor(source, placeOf(x, y), sampled(x, y))
        : sampled(x, y);
  return compactTile(pixels);
};

/** As `resample`, but slopes stay even and an outline stays closed. It too adds no colour. */
export const resampleCleanly = (source: Surface, mapping: Mapping): Work<Surface> =>
  resample(source, mapping, sampleCleanly, 3);
