import { alpha, blue, green, red } from '../pixels/color.js';
import { FrameBuffer, type ImageDataLike } from '../pixels/frame-buffer.js';
import { sameSize } from '../pixels/rect.js';
import { surfacePixel, type Surface } from '../pixels/surface.js';

/**
 * Whether `image` is `copied` as a clipboard gives it back. Browsers pass it through premultiplied alpha,
 * which moves a channel by up to 255 / alpha.
 */
export function isOwnCopy(copied: Surface, image: ImageDataLike): boolean {
  if (!sameSize(copied, image)) return false;
  return FrameBuffer.over(image).pixels.every((color, at) => {
    const own = surfacePixel(copied, at % image.width, Math.floor(at / image.width));
    if (own === color) return true;
    const drift = alpha(own) === 255 ? 0 : Math.ceil(255 / alpha(own));
    return (
      alpha(own) === alpha(color) &&
      [red, green, blue].every((channel) => Math.abs(channel(own) - channel(color)) <= drift)
    );
  });
}
