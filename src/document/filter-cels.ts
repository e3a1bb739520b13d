import { TRANSPARENT } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';
import type { RowFilter } from '../pixels/palette-mapping.js';
import { readSurface, writeSurface, type Surface } from '../pixels/surface.js';
import { TILE_SIZE } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { withCels } from './frames/cels.js';
import { drawnCel, type Picture } from './picture.js';
import type { CelAddress } from './structure.js';
import { poolFor } from './tile-pool.js';

/** A step filters about this many pixels, in whole rows. */
const STEP_PIXELS = 1 << 15;

/** Runs `filter` over the cels, or over what `selection` covers of them. It must leave transparent pixels alone. */
export function* filterCels(
  picture: Picture,
  addresses: readonly CelAddress[],
  filter: RowFilter,
  selection?: Surface,
): Work<Picture> {
  const { width, height } = picture;
  const rowsAStep = Math.ceil(STEP_PIXELS / width);
  const share = poolFor(picture, addresses.length);
  const cels = new Map<CelAddress, Surface>();

  function filterRows(original: Surface, band: FrameBuffer, top: number, from: number, to: number): void {
    for (let y = from; y < to; y++) {
      const pixels = band.pixels.subarray((y - top) * width, (y - top + 1) * width);
      filter(pixels, y);
      if (!selection) continue;
      const [selected, before] = [selection, original].map(
        (surface) => readSurface(surface, { x: 0, y, width, height: 1 }).pixels,
      );
      for (let x = 0; x < width; x++) if (selected[x] === TRANSPARENT) pixels[x] = before[x];
    }
  }

  for (const [index, address] of addresses.entries()) {
    const original = drawnCel(picture, address);
    if (!original) continue;
    for (const [row, tiles] of original.rows.entries()) {
      if (tiles.every((tile) => tile === TRANSPARENT)) continue;
      const top = row * TILE_SIZE;
      const bottom = Math.min(height, top + TILE_SIZE);
      const band = readSurface(original, { x: 0, y: top, width, height: bottom - top });
      for (let y = top; y < bottom; y += rowsAStep) {
        filterRows(original, band, top, y, Math.min(bottom, y + rowsAStep));
        yield (index + y / height) / addresses.length;
      }
      cels.set(address, share(writeSurface(cels.get(address) ?? original, band, { x: 0, y: top })));
    }
  }
  return withCels(picture, cels);
}
