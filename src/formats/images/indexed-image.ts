import { alpha, TRANSPARENT, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import type { Still } from '../contents.js';
import type { FileReport } from '../report.js';
import { reduceColors } from './reduce-colors.js';

export interface IndexedImage extends Size {
  readonly indices: Uint8Array;
  readonly palette: readonly Color[];
}

/** All invisible colours are one. */
const asSeen = (color: Color): Color => (alpha(color) === 0 ? TRANSPARENT : color);

/** Adds the pixels' colours to `found` in order of appearance, and stops once it holds more than `most`. */
export function gatherColors(pixels: Uint32Array, most: number, found = new Set<Color>()): Set<Color> {
  for (let at = 0; at < pixels.length && found.size <= most; at++) {
    if (at === 0 || pixels[at] !== pixels[at - 1]) found.add(asSeen(pixels[at]));
  }
  return found;
}

/** `preferred` whole, then the colours that it lacks. If that is too long, only the colours in use, in that order. */
function paletteFor(used: ReadonlySet<Color>, preferred: readonly Color[], most: number): Color[] {
  const offered = new Set(preferred.map(asSeen));
  const extra = [...used].filter((color) => !offered.has(color));
  const fits = preferred.length + extra.length <= most;
  return [...(fits ? preferred : [...offered].filter((color) => used.has(color))), ...extra];
}

/** As much of the palette as a file has room for, if no pixel's index lies past that. */
const paletteStart = ({ palette = [], indices }: Still, most: number): readonly Color[] =>
  palette.length > most && indices?.every((index) => index < most) ? palette.slice(0, most) : palette;

/**
 * Exact when the image has at most `most` colours. Indices follow the still's palette as far as they can, and a
 * pixel keeps its own wherever that gives its colour.
 */
export function indexImage(still: Still, most: number, report: FileReport): IndexedImage {
  const { image, indices: own } = still;
  let { pixels } = image;
  let used = gatherColors(pixels, most);
  if (used.size > most) {
    report.loss(`The picture has more than ${most} colours, so they are reduced to ${most} or fewer.`);
    pixels = reduceColors(image, most).pixels;
    used = gatherColors(pixels, most);
  }
  const palette = paletteFor(used, paletteStart(still, most), most);
  const seen = palette.map(asSeen);
  const indexOf = new Map(seen.map((color, index) => [color, index] as const).reverse());
  const indices = new Uint8Array(pixels.length);
  for (let at = 0, index = 0; at < pixels.length; at++) {
    if (at === 0 || pixels[at] !== pixels[at - 1]) index = indexOf.get(asSeen(pixels[at])) as number;
    indices[at] = own && own[at] < seen.length && seen[own[at]] === seen[index] ? own[at] : index;
  }
  return { width: image.width, height: image.height, indices, palette };
}

export function colorsOf({ width, height, indices, palette }: IndexedImage): FrameBuffer {
  const image = new FrameBuffer(width, height);
  for (let at = 0; at < indices.length; at++) image.pixels[at] = palette[indices[at]];
  return image;
}

/** Each pixel becomes a block `scale` pixels square. */
export function magnifyIndexed(image: IndexedImage, scale: number): IndexedImage {
  if (scale === 1) return image;
  const width = image.width * scale;
  const height = image.height * scale;
  const indices = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    const from = (y / scale) * image.width;
    if (y % scale > 0) indices.copyWithin(row, row - width, row);
    else for (let x = 0; x < width; x++) indices[row + x] = image.indices[from + Math.floor(x / scale)];
  }
  return { ...image, width, height, indices };
}
