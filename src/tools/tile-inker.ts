import { TRANSPARENT, WHITE, type Color } from '../pixels/color.js';
import { FULL_COVERAGE, type ChangedMaskTile } from '../pixels/mask.js';
import type { Surface } from '../pixels/surface.js';
import { compactTile, copyTile, TILE_SHIFT, TILE_SIZE, tilePixel, type Tile } from '../pixels/tile.js';
import type { Ink } from './ink.js';

/** Applies an ink through a mask, a tile at a time, always to the cel as it was before the stroke. */
export class TileInker {
  /** What a repeating ink makes of a whole tile of each colour. */
  private readonly wholeTiles = new Map<Color, Tile>();

  constructor(
    private readonly ink: Ink,
    private readonly untouched: Surface,
    private readonly selection: Surface | undefined,
  ) {}

  /** `current` is the tile with the stroke so far. It is returned if no pixel changes. */
  inked(mask: ChangedMaskTile, current: Tile): Tile {
    const { ink } = this;
    const backdrop = this.untouched.rows[mask.row][mask.column];
    const selected = this.selection?.rows[mask.row][mask.column] ?? WHITE;
    if (selected === TRANSPARENT) return current;
    if (mask.coverage === FULL_COVERAGE && typeof selected === 'number') {
      if (ink.solid !== undefined) return ink.solid;
      if (ink.period && typeof backdrop === 'number') {
        const whole =
          this.wholeTiles.get(backdrop) ??
          this.pixelByPixel({ ...mask, top: 0, bottom: TILE_SIZE - 1 }, backdrop, backdrop, selected);
        this.wholeTiles.set(backdrop, whole);
        return whole;
      }
    }
    return this.pixelByPixel(mask, current, backdrop, selected);
  }

  private pixelByPixel(mask: ChangedMaskTile, current: Tile, backdrop: Tile, selected: Tile): Tile {
    const { ink } = this;
    const { coverage } = mask;
    const fours = new Int32Array(coverage.buffer);
    const [left, top] = [mask.column * TILE_SIZE, mask.row * TILE_SIZE];
    const end = (mask.bottom + 1) << TILE_SHIFT;
    const sameEverywhere = ink.period === 1;
    const pixels = copyTile(current);
    let changed = false;
    let lastBelow = TRANSPARENT;
    let lastCover = 0;
    let color = TRANSPARENT;
    for (let offset = mask.top << TILE_SHIFT; offset < end; offset++) {
      if (fours[offset >> 2] === 0) offset |= 3;
      const cover = coverage[offset];
      if (cover === 0 || tilePixel(selected, offset) === TRANSPARENT) continue;
      const below = tilePixel(backdrop, offset);
      if (!sameEverywhere || below !== lastBelow || cover !== lastCover) {
        color = ink(below, cover, left + (offset & (TILE_SIZE - 1)), top + (offset >> TILE_SHIFT));
        lastBelow = below;
        lastCover = cover;
      }
      if (color === pixels[offset]) continue;
      pixels[offset] = color;
      changed = true;
    }
    return changed ? compactTile(pixels) : current;
  }
}
