import { celKey, newFrame, newLayer, newPicture } from '../../src/document/picture.js';
import { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { surfaceFrom } from '../../src/pixels/surface.js';

/** A surface whose pixel (x, y) is `colorAt(x, y)`. */
export function paintedSurface({ width, height }, colorAt) {
  const image = new FrameBuffer(width, height);
  image.pixels.forEach((_, at) => (image.pixels[at] = colorAt(at % width, Math.floor(at / width))));
  return surfaceFrom(image);
}

/** Layers are bottom first, with ids from 1. Each has `cels`: for each frame a function of (x, y), or nothing. */
export function layeredPicture(size, layers) {
  const frames = layers[0].cels.map((_, index) => newFrame(index + 1));
  const surfaces = new Map();
  const plain = layers.map(({ cels, ...rest }, index) => {
    cels.forEach((colorAt, frame) => {
      if (colorAt)
        surfaces.set(celKey({ layerId: index + 1, frameId: frame + 1 }), paintedSurface(size, colorAt));
    });
    return { ...newLayer(index + 1), ...rest };
  });
  return { ...newPicture(size), layers: plain, frames, surfaces };
}
