import { reachOf, repeating } from '../../paint/repeats.js';
import { BitMask } from '../../pixels/bit-mask.js';
import type { Rect } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import type { Shape } from '../../raster/curve/curve.js';
import { scanConvert } from '../../raster/scan-convert.js';
import type { ToolContext } from '../tool.js';

export const rectangleOf = ({ x, y, width, height }: Rect): Shape => ({
  kind: 'rectangle',
  x0: x,
  y0: y,
  x1: x + width - 1,
  y1: y + height - 1,
});

/** The mask of a shape's inside. In tiled mode it wraps. It is never mirrored. */
export function filled(
  { picture, drawing: { tiled } }: Pick<ToolContext, 'picture' | 'drawing'>,
  shape: Shape,
): Surface {
  const mask = new BitMask(picture);
  scanConvert(
    shape,
    shape.kind === 'ellipse' ? 'midpoint' : 'bresenham',
    { fill: true, clip: reachOf(picture, { tiled }) },
    repeating(mask, picture, { tiled }),
  );
  return mask.surface();
}
