import { pixelConverter } from '../../document/color/indexed.js';
import type { Picture } from '../../document/picture.js';
import type { Tilemap } from '../../document/structure.js';
import type { DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { absorb } from '../../document/tiles/absorb.js';
import { emptyMap } from '../../document/tiles/cells.js';
import { TileStore } from '../../document/tiles/tile-store.js';
import type { Stamp } from '../../paint/stamp.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Point } from '../../pixels/rect.js';
import { surfaceFrom } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';

/** The cells that are laid at one go, and the tileset that has their tiles. */
export interface TileBlock extends Pick<Tilemap, 'columns' | 'rows' | 'cells'> {
  readonly tiles: DrawnTileset;
}

/** A stamp cut up on the grid that starts at `origin`. What the tileset lacks is added to it. */
export function* blockOfStamp(
  stamp: Stamp,
  picture: Picture,
  tiles: DrawnTileset,
  origin: Point,
): Work<TileBlock> {
  const image = new FrameBuffer(stamp.width, stamp.height);
  image.pixels.set(stamp.pixels.map(pixelConverter(stamp.mode, picture)));
  const store = new TileStore(tiles);
  const grid = emptyMap({ x: origin.x - stamp.x, y: origin.y - stamp.y });
  const { columns, rows, cells } = yield* absorb(
    store,
    grid,
    { inside: surfaceFrom(image) },
    { edits: 'new' },
  );
  return { columns, rows, cells, tiles: yield* store.finished() };
}

/** The block's filled cells when it is laid at a place. Prints lie edge to edge, starting from one around `start`. */
export function printOf({ columns, rows, cells }: TileBlock, start: Point, place: Point): [Point, number][] {
  const corner = (from: number, at: number, side: number): number =>
    from - (side >> 1) + Math.floor((at - from + (side >> 1)) / side) * side;
  const [left, top] = [corner(start.x, place.x, columns), corner(start.y, place.y, rows)];
  return cells.flatMap((cell, at) =>
    cell ? [[{ x: left + (at % columns), y: top + Math.floor(at / columns) }, cell]] : [],
  );
}
