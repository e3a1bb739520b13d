// RotSprite's idea: enlarge eight times by Scale2x, which turns stairs into slopes, and sample that. The large image is
// never made; each sample works out its own pixel of it. Then the outline is closed where sampling stepped over it.
import { TRANSPARENT, type Color } from './color.js';
import type { Point, Rect } from './rect.js';
import { resample, type Mapping, type TileSampler } from './resample.js';
import type { Surface } from './surface.js';
import { compactTile, offsetInTile, TILE_AREA, TILE_SHIFT } from './tile.js';
import type { Work } from './work.js';

const DOUBLINGS = 3;

type Pixels = (x: number, y: number) => Color;

/**
 * A pixel of the source after `doublings` of Scale2x, by which a quarter of a pixel takes the colour of the two
 * neighbours beside it, if they alone share one.
 */
function enlarged(source: Pixels, doublings: number, quarterX: number, quarterY: number): Color {
  if (doublings === 0) return source(quarterX, quarterY);
  const x = quarterX >> 1;
  const y = quarterY >> 1;
  const dx = 2 * (quarterX & 1) - 1;
  const dy = 2 * (quarterY & 1) - 1;
  const fewer = doublings - 1;
  const own = enlarged(source, fewer, x, y);
  const beside = enlarged(source, fewer, x + dx, y);
  const cuts =
    beside !== own &&
    beside === enlarged(source, fewer, x, y + dy) &&
    beside !== enlarged(source, fewer, x - dx, y) &&
    beside !== enlarged(source, fewer, x, y - dy);
  return cuts ? beside : own;
}

/** The colours are signed, which makes passing them about cheaper. */
const pixelsOf =
  ({ rows, width, height }: Surface): Pixels =>
  (x, y) => {
    if (x < 0 || y < 0 || x >= width || y >= height) return TRANSPARENT;
    const tile = rows[y >> TILE_SHIFT][x >> TILE_SHIFT];
    return (typeof tile === 'number' ? tile : tile[offsetInTile(x, y)]) | 0;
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
  const colors = new Int32Array(width * (part.height + 2));
  for (let index = 0; index < colors.length; index++)
    colors[index] = at(left + (index % width), top + Math.floor(index / width));
  return (x, y) => colors[(y - top) * width + x - left];
}

const sampleCleanly: TileSampler = (surface, part, origin, across, down) => {
  const source = pixelsOf(surface);
  const placeOf = (x: number, y: number): Point => ({
    x: origin.x + x * across.x + y * down.x,
    y: origin.y + x * across.y + y * down.y,
  });
  const sampled = tabulated((x, y) => {
    const from = placeOf(x, y);
    return enlarged(
      source,
      DOUBLINGS,
      Math.floor(from.x * 2 ** DOUBLINGS),
      Math.floor(from.y * 2 ** DOUBLINGS),
    );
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
