import { checkLimits, LIMITS } from '../../document/checks/limits.js';
import type { Tilemap, Tileset } from '../../document/structure.js';
import type { DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { TILE_FLIPS, tilePlace, tilesetSize } from '../../document/tiles/tileset.js';
import { alpha, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Point } from '../../pixels/rect.js';
import { solidSurface, writeSurface } from '../../pixels/surface.js';
import { copyPixels } from '../images/crop.js';
import { carrying } from './carried.js';
import type { AseTileset, Bitmap } from './chunks.js';
import { TILESET_FLAG, type TILE_MASKS } from './codes.js';
import { unpack, unpackImage } from './pixels.js';

export interface ReadTileset extends DrawnTileset {
  /** What is added to the file's indices. It is 1 if the file's tile 0 is drawn on, since ours is always empty. */
  readonly shift: number;
}

export function unpackTileset(
  packed: AseTileset,
  id: number,
  pixelBytes: number,
  lookup: readonly Color[],
): ReadTileset {
  const { name, tile, userData, baseIndex, origin, tiles } = packed;
  const strip = unpackImage(packed, pixelBytes, lookup);
  const isDrawn = strip.pixels.subarray(0, tile.width * tile.height).some((color) => alpha(color) > 0);
  const shift = isDrawn || packed.count === 0 ? 1 : 0;
  const count = packed.count + shift;
  if (count > LIMITS.tiles)
    throw new RangeError(`A tileset is past the limit of ${LIMITS.tiles.toLocaleString('en')} tiles`);
  const tileset: Tileset = {
    id,
    name,
    tile,
    count,
    ...carrying({
      flags:
        packed.flags & ~(TILESET_FLAG.external | TILESET_FLAG.embedded | TILESET_FLAG.zeroIsEmpty) ||
        undefined,
      baseIndex: baseIndex === 1 ? undefined : baseIndex,
      origin,
      userData,
      tiles: tiles.length === 0 ? undefined : [...(shift ? [{}] : []), ...tiles].slice(0, count),
    }),
  };
  const size = tilesetSize(tileset);
  checkLimits(size);
  const last = tilePlace(tileset, count - 1);
  const rows = new FrameBuffer(last.y > 0 ? size.width : last.x + tile.width, last.y + tile.height);
  for (let index = 0; index < packed.count; index++)
    copyPixels(strip, { ...tile, x: 0, y: index * tile.height }, rows, tilePlace(tileset, index + shift));
  return { tileset, surface: writeSurface(solidSurface(size), rows), shift };
}

/** A word that names no tile of the tileset becomes an empty cell. */
export function unpackTilemap(
  { x, y }: Point,
  packed: Bitmap,
  masks: typeof TILE_MASKS,
  { tileset, shift }: ReadTileset,
): Tilemap {
  const words = new Uint32Array(unpack(packed, 4).buffer, 0, packed.width * packed.height);
  const cells = Array.from(words, (word) => {
    const index = ((word & masks.index) >>> 0) + shift;
    if (index >= tileset.count) return 0;
    const flip = (axis: keyof typeof TILE_FLIPS): number => (word & masks[axis] ? TILE_FLIPS[axis] : 0);
    return index + flip('x') + flip('y') + flip('diagonal');
  });
  return { kind: 'tilemap', x, y, columns: packed.width, rows: packed.height, cells };
}
