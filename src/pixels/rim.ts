import { alpha, TRANSPARENT, WHITE } from './color.js';
import { rebuild } from './combine.js';
import { readSurface, solidSurface, tileRect, type Surface } from './surface.js';
import { solidColorIn } from './survey.js';
import { compactTile, offsetInTile, TILE_AREA, TILE_SIZE } from './tile.js';
import type { Work } from './work.js';

export interface RimOptions {
  /** The shape's own outermost pixels, rather than those around it. */
  readonly inside: boolean;
  /** Whether pixels that meet only at a corner are neighbours. */
  readonly corners: boolean;
}

const SPAN = TILE_SIZE + 2;
const SIDES = [-1, 1, -SPAN, SPAN];
const SIDES_AND_CORNERS = [...SIDES, -SPAN - 1, -SPAN + 1, SPAN - 1, SPAN + 1];

/** A mask of the one-pixel border of whatever is not transparent in `shape`. Past its edges is transparent. */
export function rimOf(shape: Surface, { inside, corners }: RimOptions): Work<Surface> {
  const neighbours = corners ? SIDES_AND_CORNERS : SIDES;
  return rebuild(solidSurface(shape), (column, row) => {
    const { x: left, y: top } = tileRect(column, row);
    const around = { x: left - 1, y: top - 1, width: SPAN, height: SPAN };
    if (solidColorIn(shape, around) !== undefined) return TRANSPARENT;
    const { pixels } = readSurface(shape, around);
    const onOurSide = (at: number): boolean => alpha(pixels[at]) > 0 === inside;
    const rim = new Uint32Array(TILE_AREA);
    for (let y = 0; y < Math.min(TILE_SIZE, shape.height - top); y++) {
      for (let x = 0; x < Math.min(TILE_SIZE, shape.width - left); x++) {
        const at = (y + 1) * SPAN + x + 1;
        if (!onOurSide(at)) continue;
        for (const step of neighbours) if (!onOurSide(at + step)) rim[offsetInTile(x, y)] = WHITE;
      }
    }
    return compactTile(rim);
  });
}
