import { checkLimits } from '../document/limits.js';
import { withAlpha, type Color } from '../pixels/color.js';
import { magnify, type FrameBuffer } from '../pixels/frame-buffer.js';
import type { Size } from '../pixels/rect.js';
import type { OptionValues } from '../raster/option.js';
import { onWhite } from './alpha.js';
import { writeBmp, writeIndexedBmp, writeRle8Bmp } from './bmp/write.js';
import { colorsOf, indexImage, magnifyIndexed, type IndexedImage } from './indexed-image.js';
import { writeIndexedPng, writePng } from './png/write.js';
import type { FileReport } from './report.js';

/** Writes one image under a format's options. `palette` gives the order of an indexed file's colours. */
type StillWriter = (
  image: FrameBuffer,
  palette: readonly Color[],
  options: OptionValues,
  report: FileReport,
) => Uint8Array;

/** The size once scaled. Throws if `images` of it would be past the limits. */
export function scaledSize({ width, height }: Size, { scale }: OptionValues, images = 1): Size {
  const size = { width: width * Number(scale), height: height * Number(scale) };
  checkLimits(size, { images });
  return size;
}

function scaled(image: FrameBuffer, { scale }: OptionValues, report: FileReport): FrameBuffer {
  report.preview?.(image);
  return magnify(image, Number(scale));
}

function scaledIndexed(image: IndexedImage, { scale }: OptionValues, report: FileReport): IndexedImage {
  report.preview?.(colorsOf(image));
  return magnifyIndexed(image, Number(scale));
}

export const stillPng: StillWriter = (image, palette, options, report) =>
  options.indexed
    ? writeIndexedPng(scaledIndexed(indexImage(image, palette, 256, report), options, report), report)
    : writePng(scaled(image, options, report), report);

export const stillBmp: StillWriter = (image, palette, options, report) => {
  const { depth } = options;
  if (depth === 'auto') return writeBmp(scaled(image, options, report));
  if (depth === '32') return writeBmp(scaled(image, options, report), 32);
  const opaque = onWhite(image, report);
  if (depth === '24') return writeBmp(scaled(opaque, options, report), 24);
  const bits = depth === 'rle8' ? 8 : Number(depth);
  // Entries with alpha become opaque, so that those after them keep their indices.
  const preferred = palette.map((color) => withAlpha(color, 255));
  const indexed = scaledIndexed(indexImage(opaque, preferred, 2 ** bits, report), options, report);
  return depth === 'rle8' ? writeRle8Bmp(indexed) : writeIndexedBmp(indexed, bits);
};
