import { checkLimits } from '../document/checks/limits.js';
import { parseColor } from '../pixels/color.js';
import { FrameBuffer, isAligned, type ImageDataLike } from '../pixels/frame-buffer.js';
import { resolveOptions } from '../raster/option.js';
import { exportFormat } from './export-formats.js';
import { writeGif } from './gif/write.js';
import { UNHEARD } from './report.js';
import { scaledSize, stillBmp, stillPng } from './writing/still.js';

export interface EncodeOptions {
  /** Each pixel becomes a block this many pixels square. */
  scale?: number;
  /** PNG: a palette and indices in place of RGBA. */
  indexed?: boolean;
  /** BMP: bits a pixel. By default 24 for an opaque image, else 32. */
  depth?: 1 | 4 | 8 | 'rle8' | 24 | 32;
  /** The order of an indexed file's colours. Colours that it lacks follow it. */
  palette?: readonly string[];
}

function checkedImage(image: ImageDataLike): FrameBuffer {
  const data = image?.data;
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1) {
    throw new TypeError('image must have a width, a height and data, a Uint8ClampedArray of RGBA');
  }
  checkLimits(image);
  return new FrameBuffer(image.width, image.height, isAligned(image) ? data : new Uint8ClampedArray(data));
}

/** Writes one image as a file. */
export function encodeImage(
  image: ImageDataLike,
  format: 'png' | 'bmp' | 'gif',
  options: EncodeOptions = {},
): Uint8Array {
  const specs = ['png', 'bmp', 'gif'].includes(format) ? exportFormat(format)?.options : undefined;
  if (!specs) throw new RangeError(`format must be one of png, bmp, gif, not ${String(format)}`);
  const values = resolveOptions(specs, { ...options, depth: options.depth?.toString() });
  if (!Array.isArray(options.palette ?? [])) throw new TypeError('palette must be an array of colours');
  const palette = options.palette?.map(parseColor) ?? [];
  const still = { image: checkedImage(image), palette };
  scaledSize(still.image, values);
  if (format !== 'gif') return (format === 'png' ? stillPng : stillBmp)(still, values, UNHEARD);
  return writeGif({ durations: [100], frame: () => still, plays: 1 }, Number(values.scale), UNHEARD);
}
