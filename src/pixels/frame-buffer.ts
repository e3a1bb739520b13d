import { TRANSPARENT, type Color } from './color.js';

/** Straight RGBA, top row first. The browser's ImageData is one. */
export interface ImageDataLike {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** Pixel access over an image's own bytes. */
export class FrameBuffer implements ImageDataLike {
  /** The same memory as `data`, a colour an element. */
  readonly pixels: Uint32Array;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8ClampedArray = new Uint8ClampedArray(width * height * 4),
  ) {
    if (data.length !== width * height * 4) {
      throw new RangeError(`data must hold ${width} × ${height} × 4 bytes, not ${data.length}`);
    }
    this.pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
  }

  /** Shares the image's memory, so writes show in it. */
  static over({ width, height, data }: ImageDataLike): FrameBuffer {
    return new FrameBuffer(width, height, data);
  }

  /** Transparent outside the buffer. */
  getPixel(x: number, y: number): Color {
    return this.has(x, y) ? this.pixels[y * this.width + x] : TRANSPARENT;
  }

  /** Does nothing outside the buffer. */
  setPixel(x: number, y: number, color: Color): void {
    if (this.has(x, y)) this.pixels[y * this.width + x] = color;
  }

  private has(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }
}

/** Whole pixels can be read only from memory that is aligned. */
export const isAligned = ({ data }: ImageDataLike): boolean => data.byteOffset % 4 === 0;

/** Lets `edit` work on an aligned copy of the image, and puts the result back. */
export function editCopy({ width, height, data }: ImageDataLike, edit: (copy: ImageDataLike) => void): void {
  const copy = { width, height, data: new Uint8ClampedArray(data) };
  edit(copy);
  data.set(copy.data);
}

/** Each pixel becomes a block `scale` pixels square. */
export function magnify(image: FrameBuffer, scale: number): FrameBuffer {
  if (scale === 1) return image;
  const result = new FrameBuffer(image.width * scale, image.height * scale);
  for (let y = 0; y < image.height; y++) {
    const row = y * scale * result.width;
    for (let x = 0; x < result.width; x++) result.pixels[row + x] = image.getPixel(Math.floor(x / scale), y);
    for (let copy = 1; copy < scale; copy++)
      result.pixels.copyWithin(row + copy * result.width, row, row + result.width);
  }
  return result;
}
