import { FrameBuffer, type ImageDataLike } from '../../pixels/frame-buffer.js';

export interface PreviewFrame {
  readonly image: ImageDataLike;
  readonly ms?: number;
}

const LONGEST_SIDE = 512;

/** A point-sampled copy, small enough to show in a dialog. */
export function shrunk(source: FrameBuffer): ImageDataLike {
  const step = Math.max(1, Math.max(source.width, source.height) / LONGEST_SIDE);
  const [width, height] = [source.width, source.height].map((side) => Math.max(1, Math.floor(side / step)));
  const image = new FrameBuffer(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      image.setPixel(x, y, source.getPixel(Math.floor(x * step), Math.floor(y * step)));
  }
  return { width, height, data: image.data };
}
