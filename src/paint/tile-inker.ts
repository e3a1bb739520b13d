import { signed } from '../pixels/blend.js';
import { TRANSPARENT, WHITE, type Color } from '../pixels/color.js';
import { FULL_COVERAGE, type ChangedMaskTile } from '../pixels/mask.js';
import type { Recycler } from '../pixels/recycler.js';
import type { Surface } from '../pixels/surface.js';
import { compactTile, copyTile, TILE_SHIFT, TILE_SIZE, type Tile } from '../pixels/tile.js';
import type { Ink } from './ink.js';

const [oneBackdrop, oneSelection] = [new Int32Array(1), new Int32Array(1)];

/** A tile of one colour gives `one`, with that as its one element. */
function signedTile(tile: Tile, one: Int32Array): Int32Array {
  if (typeof tile !== 'number') return signed(tile);
  one[0] = tile;
  return one;
}

/** Applies an ink through a mask, a tile at a time, always to the cel as it was before the stroke. */
export class TileInker {
  /** What a repeating ink makes of a whole tile of each colour. */
  private readonly wholeTiles = new Map<Color, Tile>();

  constructor(
    private readonly ink: Ink,
    private readonly untouched: Surface,
    private readonly selection: Surface | undefined,
    private readonly recycler?: Recycler,
  ) {}

  /** `current` is the tile with the stroke so far. It is returned if no pixel changes. */
  inked(mask: ChangedMaskTile, current: Tile): Tile {
    const { ink } = this;
    const backdrop = this.untouched.rows[mask.row][mask.column];
    const selected = this.selection?.rows[mask.row][mask.column] ?? WHITE;
    if (selected === TRANSPARENT) return current;
    if (mask.coverage === FULL_COVERAGE && typeof selected === 'number') {
      const shortCut = ink.wholeTile?.(backdrop, mask.column, mask.row);
      if (shortCut !== undefined) return shortCut;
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

  /** The one colour that the tile's fully covered pixels take, if there is one. */
  private solidOver(backdrop: Tile, { column, row }: ChangedMaskTile): Tile | undefined {
    const { ink } = this;
    if (ink.period !== 1) return undefined;
    return typeof backdrop === 'number' ? ink(backdrop, 255, 0, 0) : ink.wholeTile?.(backdrop, column, row);
  }

  private pixelByPixel(mask: ChangedMaskTile, current: Tile, backdrop: Tile, selected: Tile): Tile {
    const { ink } = this;
    const { coverage } = mask;
    const fours = new Int32Array(coverage.buffer);
    const [left, top] = [mask.column * TILE_SIZE, mask.row * TILE_SIZE];
    const end = (mask.bottom + 1) << TILE_SHIFT;
    const sameEverywhere = ink.period === 1;
    const result = this.recycler?.copyTile(current) ?? copyTile(current);
    const [pixels, under, allowed] = [
      signed(result),
      signedTile(backdrop, oneBackdrop),
      signedTile(selected, oneSelection),
    ];
    // Masking an offset with these reads the one element of a one-colour tile.
    const [underMask, allowedMask] = [under.length - 1, allowed.length - 1];
    const whole = typeof selected === 'number' ? this.solidOver(backdrop, mask) : undefined;
    const [isSolid, solid] = typeof whole === 'number' ? [true, whole | 0] : [false, 0];
    let differences = 0;
    let inked = 0;
    let lastBelow = 0;
    let lastCover = 0;
    let color = 0;
    for (let four = mask.top << (TILE_SHIFT - 2); four < end >> 2; four++) {
      if ((four & 3) === 0 && (fours[four] | fours[four + 1] | fours[four + 2] | fours[four + 3]) === 0) {
        four += 3;
        continue;
      }
      if (fours[four] === 0) continue;
      inked = four << 2;
      if (isSolid && fours[four] === -1) {
        const at = four << 2;
        differences |=
          (pixels[at] ^ solid) |
          (pixels[at + 1] ^ solid) |
          (pixels[at + 2] ^ solid) |
          (pixels[at + 3] ^ solid);
        pixels[at] = pixels[at + 1] = pixels[at + 2] = pixels[at + 3] = solid;
        continue;
      }
      for (let offset = four << 2; offset < (four + 1) << 2; offset++) {
        const cover = coverage[offset];
        if (cover === 0 || allowed[offset & allowedMask] === TRANSPARENT) continue;
        const below = under[offset & underMask];
        if (!sameEverywhere || below !== lastBelow || cover !== lastCover) {
          color =
            ink(below >>> 0, cover, left + (offset & (TILE_SIZE - 1)), top + (offset >> TILE_SHIFT)) | 0;
          lastBelow = below;
          lastCover = cover;
        }
        differences |= color ^ pixels[offset];
        pixels[offset] = color;
        inked = offset;
      }
    }
    return differences === 0 ? current : pixels[0] !== pixels[inked] ? result : compactTile(result);
  }
}
