import { blend } from '../pixels/blend.js';
import { TRANSPARENT } from '../pixels/color.js';
import { FrameBuffer } from '../pixels/frame-buffer.js';
import type { Size } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT, tilePixel } from '../pixels/tile.js';
import type { Sheet } from './composite.js';

/** The sheets flattened and point-sampled to at most `side` pixels a side. It costs the result's size. */
export function thumbnail({ width, height }: Size, sheets: readonly Sheet[], side: number): FrameBuffer {
  const step = Math.max(1, Math.max(width, height) / side);
  const image = new FrameBuffer(Math.ceil(width / step), Math.ceil(height / step));
  for (let row = 0; row < image.height; row++) {
    const y = Math.min(height - 1, Math.floor((row + 0.5) * step));
    for (let column = 0; column < image.width; column++) {
      const x = Math.min(width - 1, Math.floor((column + 0.5) * step));
      let color = TRANSPARENT;
      for (const { surface, opacity, blend: mode } of sheets) {
        const source = tilePixel(surface.rows[y >> TILE_SHIFT][x >> TILE_SHIFT], offsetInTile(x, y));
        if (source !== TRANSPARENT) color = blend(color, source, opacity, mode);
      }
      image.pixels[row * image.width + column] = color;
    }
  }
  return image;
}
