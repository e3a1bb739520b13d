import { WHITE, withAlpha } from '../../pixels/color.js';
import type { ImageDataLike } from '../../pixels/frame-buffer.js';
import { contains, type Rect } from '../../pixels/rect.js';
import type { Pixel } from '../../raster/results.js';

export interface InkLayer {
  readonly pixels: readonly Pixel[];
  readonly opacity?: number;
}

/**
 * The part `area` of the layers in white, with coverage as alpha and y downward.
 * An image pixel stands for `bin` × `bin` of theirs and takes the most covered, so a distant line never fades.
 */
export function inkImage(layers: readonly InkLayer[], area: Rect, bin: number): ImageDataLike {
  const [width, height] = [Math.ceil(area.width / bin), Math.ceil(area.height / bin)];
  const data = new Uint8ClampedArray(width * height * 4);
  new Uint32Array(data.buffer).fill(withAlpha(WHITE, 0));
  for (const { pixels, opacity = 1 } of layers) {
    for (const { x, y, coverage } of pixels) {
      if (!contains(area, x, y)) continue;
      const at = (Math.floor((y - area.y) / bin) * width + Math.floor((x - area.x) / bin)) * 4 + 3;
      data[at] = Math.max(data[at], 255 * coverage * opacity);
    }
  }
  return { width, height, data };
}
