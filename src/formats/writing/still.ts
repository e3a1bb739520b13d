import { checkLimits } from '../../document/checks/limits.js';
import { over } from '../../pixels/blend.js';
import { WHITE, withAlpha } from '../../pixels/color.js';
import { magnify, type FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import type { OptionValues } from '../../raster/option.js';
import { writeBmp, writeIndexedBmp, writeRle8Bmp } from '../bmp/write.js';
import type { Still } from '../contents.js';
import { onWhite } from '../images/alpha.js';
import { colorsOf, indexImage, magnifyIndexed, type IndexedImage } from '../images/indexed-image.js';
import { writeIndexedPng, writePng } from '../png/write.js';
import type { FileReport } from '../report.js';

/** Writes one image under a format's options. Its palette gives the order of an indexed file's colours. */
type StillWriter = (still: Still, options: OptionValues, report: FileReport) => Uint8Array;

/** The size once scaled. Throws if it is past the limits. */
export function scaledSize({ width, height }: Size, { scale }: OptionValues): Size {
  const size = { width: width * Number(scale), height: height * Number(scale) };
  checkLimits(size);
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

export const stillPng: StillWriter = (still, options, report) =>
  options.indexed
    ? writeIndexedPng(scaledIndexed(indexImage(still, 256, report), options, report), report)
    : writePng(scaled(still.image, options, report), report);

export const stillBmp: StillWriter = ({ image, palette = [], indices }, options, report) => {
  const { depth } = options;
  if (depth === 'auto') return writeBmp(scaled(image, options, report));
  if (depth === '32') return writeBmp(scaled(image, options, report), 32);
  const opaque = onWhite(image, report);
  if (depth === '24') return writeBmp(scaled(opaque, options, report), 24);
  const bits = depth === 'rle8' ? 8 : Number(depth);
  // Entries with alpha become opaque, so that none loses its place. An indexed picture's go on white with its pixels.
  const preferred = palette.map((color) => (indices ? over(WHITE, color) : withAlpha(color, 255)));
  const indexed = scaledIndexed(
    indexImage({ image: opaque, palette: preferred, indices }, 2 ** bits, report),
    options,
    report,
  );
  return depth === 'rle8' ? writeRle8Bmp(indexed) : writeIndexedBmp(indexed, bits);
};
