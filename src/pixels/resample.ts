import { rebuild } from './combine.js';
import { boundsOf, intersect, sameSize, type Point, type Rect, type Size } from './rect.js';
import { readSurface, solidSurface, tileRect, type Surface } from './surface.js';
import { solidColorIn } from './survey.js';
import { compactTile, offsetInTile, TILE_AREA, TILE_SHIFT, TILE_SIZE, type Tile } from './tile.js';
import type { Work } from './work.js';

/**
 * Says where a result's pixels come from. Measured from the middles of both, the result's point (x, y)
 * shows the source's point x·across + y·down.
 */
export interface Mapping {
  readonly size: Size;
  readonly across: Point;
  readonly down: Point;
  /** Added to the source's point. */
  readonly shift?: Point;
}

/** Gives the mapping for a source of any size. */
export type Reorientation = (size: Size) => Mapping;

export const flipHorizontally: Reorientation = ({ width, height }) => ({
  size: { width, height },
  across: { x: -1, y: 0 },
  down: { x: 0, y: 1 },
});

export const flipVertically: Reorientation = ({ width, height }) => ({
  size: { width, height },
  across: { x: 1, y: 0 },
  down: { x: 0, y: -1 },
});

/** Scales `from` to `to`, then turns it clockwise. The result is just large enough to hold it. */
export function scaleAndTurn(from: Size, to: Size, degrees = 0): Mapping {
  const exact = (value: number): number => Math.round(value * 1e12) / 1e12;
  const cos = exact(Math.cos((degrees * Math.PI) / 180));
  const sin = exact(Math.sin((degrees * Math.PI) / 180));
  const extent = (along: number, other: number): number => {
    const needed = Math.abs(along * cos) + Math.abs(other * sin);
    // Growing by an even number keeps the middle where it is.
    return cos === 0 ? needed : along + 2 * Math.ceil((needed - along) / 2);
  };
  const [kx, ky] = [from.width / to.width, from.height / to.height];
  return {
    size: { width: extent(to.width, to.height), height: extent(to.height, to.width) },
    across: { x: cos * kx, y: -sin * ky },
    down: { x: sin * kx, y: cos * ky },
  };
}

export const turn =
  (degrees: number): Reorientation =>
  (size) =>
    scaleAndTurn(size, size, degrees);

/** Settles a sample that falls exactly between two pixels, whatever the rounding error. */
const TIE = 1e-7;

/** Gives the tile that holds `part` of the result, whose pixel (0, 0) shows the source's point `origin`. */
export type TileSampler = typeof sampleTile;

function sampleTile(
  { rows, width, height }: Surface,
  part: Rect,
  origin: Point,
  across: Point,
  down: Point,
): Tile {
  const pixels = new Uint32Array(TILE_AREA);
  const { x: stepX, y: stepY } = across;
  for (let y = part.y; y < part.y + part.height; y++) {
    const rowX = origin.x + y * down.x;
    const rowY = origin.y + y * down.y;
    for (let x = part.x | 0, end = (x + part.width) | 0, at = offsetInTile(x, y); x < end; x++, at++) {
      const fromX = rowX + x * stepX;
      const fromY = rowY + x * stepY;
      if (fromX < 0 || fromY < 0 || fromX >= width || fromY >= height) continue;
      // The shifts and masks round down.
      const tile = rows[fromY >> TILE_SHIFT][fromX >> TILE_SHIFT];
      pixels[at] = typeof tile === 'number' ? tile : tile[offsetInTile(fromX, fromY)];
    }
  }
  return compactTile(pixels);
}

/**
 * Nearest neighbour: each pixel takes the colour under its centre, so no new colour appears. Another `sample` may look
 * up to `reach` pixels farther.
 */
export function resample(
  source: Surface,
  { size, across, down, shift }: Mapping,
  sample: TileSampler = sampleTile,
  reach = 0,
): Work<Surface> {
  const [u, v] = [(1 - size.width) / 2, (1 - size.height) / 2];
  const x0 = source.width / 2 + (shift?.x ?? 0) + u * across.x + v * down.x + TIE;
  const y0 = source.height / 2 + (shift?.y ?? 0) + u * across.y + v * down.y + TIE;
  const sourceX = (x: number, y: number): number => Math.floor(x0 + y * down.x + x * across.x);
  const sourceY = (x: number, y: number): number => Math.floor(y0 + y * down.y + x * across.y);
  return rebuild(solidSurface(size), (column, row) => {
    const part = intersect(tileRect(column, row), boundsOf(size)) as Rect;
    const [right, bottom] = [part.x + part.width - 1, part.y + part.height - 1];
    const range = (of: typeof sourceX): [first: number, count: number] => {
      const corners = [of(part.x, part.y), of(right, part.y), of(part.x, bottom), of(right, bottom)];
      return [Math.min(...corners) - reach, Math.max(...corners) - Math.min(...corners) + 1 + 2 * reach];
    };
    const [[left, width], [top, height]] = [range(sourceX), range(sourceY)];
    const solid = solidColorIn(source, { x: left, y: top, width, height });
    if (solid !== undefined) return solid;
    return sample(source, part, { x: x0, y: y0 }, across, down);
  });
}

/** `area` as a surface of its own. It may reach outside the source, which is transparent there. */
export function* reframe(source: Surface, area: Rect): Work<Surface> {
  if (area.x === 0 && area.y === 0 && sameSize(source, area)) return source;
  const aligned = area.x % TILE_SIZE === 0 && area.y % TILE_SIZE === 0;
  return yield* rebuild(solidSurface(area), (column, row) => {
    const part = intersect(tileRect(column, row), boundsOf(area)) as Rect;
    const from = { ...part, x: part.x + area.x, y: part.y + area.y };
    const solid = solidColorIn(source, from);
    if (solid !== undefined) return solid;
    if (aligned && from.x + from.width <= source.width && from.y + from.height <= source.height)
      return source.rows[from.y >> TILE_SHIFT][from.x >> TILE_SHIFT];
    return compactTile(readSurface(source, { ...from, width: TILE_SIZE, height: TILE_SIZE }).pixels);
  });
}
