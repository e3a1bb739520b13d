import type { Size } from '../../pixels/rect.js';

export const LIMITS = {
  side: 16_384,
  pixels: 8192 * 8192,
  layers: 256,
  frames: 4096,
  groupDepth: 64,
  shapes: 100_000,
  segments: 1_000_000,
  tiles: 65_536,
  decodedBytes: 2 ** 30,
  fileBytes: 512 * 2 ** 20,
} as const;

const count = (value: number): string => value.toLocaleString('en');

/**
 * Throws a RangeError that names the first limit broken. Call it before allocating.
 * `images` is how many full-size images will be decoded; empty cels cost nothing and need not count.
 */
export function checkLimits({ width, height }: Size, { layers = 1, frames = 1, images = 1 } = {}): void {
  const size = `${width} × ${height}`;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError(`A picture's sides must be whole numbers from 1 up, not ${size}`);
  }
  if (Math.max(width, height) > LIMITS.side) {
    throw new RangeError(`${size} is past the limit of ${count(LIMITS.side)} pixels a side`);
  }
  if (width * height > LIMITS.pixels) {
    throw new RangeError(`${size} is past the limit of 67 million pixels (8192 × 8192)`);
  }
  if (layers > LIMITS.layers)
    throw new RangeError(`${count(layers)} layers is past the limit of ${LIMITS.layers} layers`);
  if (frames > LIMITS.frames) {
    throw new RangeError(`${count(frames)} frames is past the limit of ${count(LIMITS.frames)} frames`);
  }
  if (width * height * 4 * images > LIMITS.decodedBytes) {
    throw new RangeError(`${count(images)} images of ${size} is past the limit of 1 GiB of decoded pixels`);
  }
}

export const isWithinLimits = ({ width, height }: Size): boolean =>
  Math.max(width, height) <= LIMITS.side && width * height <= LIMITS.pixels;

/** For images of many sizes: `pixels` is the sum of their areas. */
export function checkDecodedPixels(pixels: number): void {
  if (pixels * 4 > LIMITS.decodedBytes) {
    throw new RangeError(`${count(pixels)} pixels in all is past the limit of 1 GiB of decoded pixels`);
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new RangeError(`${count(bytes)} bytes is past the limit of 512 MiB for a file`);
  }
}
