import * as gifenc from 'gifenc';
import { checkFileSize } from '../../document/checks/limits.js';
import { alpha, blue, green, red, TRANSPARENT, withAlpha, type Color } from '../../pixels/color.js';
import { clamp } from '../../pixels/rect.js';
import type { Animation } from '../animation.js';
import type { Still } from '../contents.js';
import { withHardAlpha } from '../images/alpha.js';
import { colorsOf, indexImage, magnifyIndexed, type IndexedImage } from '../images/indexed-image.js';
import type { FileReport } from '../report.js';
import { CLEAR_AREA } from './blocks.js';

/** A bundler takes gifenc's ES module. Node takes its CommonJS build, and finds the names only under `default`. */
const { GIFEncoder } = 'GIFEncoder' in gifenc ? gifenc : (gifenc as { default: typeof gifenc }).default;

/** Browsers slow any shorter frame down to 100 ms. */
const SHORTEST_MS = 20;
const LONGEST_MS = 655_350;
const MOST_LOOPS = 65_535;

const isClear = (color: Color): boolean => alpha(color) < 128;

/** An indexed picture's entries keep their places. Only one of them can be transparent. */
function tableFor({ palette = [], indices }: Still): readonly Color[] {
  if (!indices) return palette.filter((color) => alpha(color) === 255);
  const clear = palette.findIndex(isClear);
  return palette.map((color, index) => withAlpha(color, index === clear ? 0 : 255));
}

/** A frame whose colours are not all in the first frame's table gets a table of its own. */
export function writeGif(
  { durations, frame, plays }: Animation,
  scale: number,
  report: FileReport,
): Uint8Array {
  const encoder = GIFEncoder();
  const animated = durations.length > 1;
  let shared: readonly Color[] | undefined;
  let anyHoles: boolean | undefined;

  // Some readers clear a frame to transparent only if it has a transparent index itself.
  function indexFrame(still: Still): IndexedImage {
    const image = withHardAlpha(still.image, report);
    const indexed = indexImage({ ...still, image, palette: shared ?? tableFor(still) }, 256, report);
    if (!animated || indexed.palette.some(isClear)) return indexed;
    let roomy = indexed;
    if (indexed.palette.length === 256) {
      anyHoles ??= durations.some((_, index) => frame(index).image.pixels.some(isClear));
      if (!anyHoles) return indexed;
      roomy = indexImage({ image, palette: indexed.palette }, 255, report);
    }
    return { ...roomy, palette: [...roomy.palette, TRANSPARENT] };
  }

  durations.forEach((ms, index) => {
    const indexed = indexFrame(frame(index));
    const { palette } = indexed;
    const isShared = palette.every((color, at) => color === shared?.[at]);
    shared ??= palette;
    const delay = clamp(Math.round(ms / 10) * 10, SHORTEST_MS, LONGEST_MS);
    if (animated && delay !== ms)
      report.loss('Durations are rounded to steps of 10 ms, and are at least 20 ms.');

    const { width, height, indices } = magnifyIndexed(indexed, scale);
    encoder.writeFrame(indices, width, height, {
      palette: isShared ? undefined : palette.map((color) => [red(color), green(color), blue(color)]),
      colorDepth: Math.max(2, Math.ceil(Math.log2(palette.length))),
      transparent: palette.some(isClear),
      transparentIndex: palette.findIndex(isClear),
      delay,
      dispose: CLEAR_AREA,
      // The file counts the plays after the first, and with no count plays once.
      repeat: animated && plays !== 1 ? clamp(plays - 1, 0, MOST_LOOPS) : -1,
    });
    checkFileSize(encoder.bytesView().length);
    report.preview?.(colorsOf(indexed), delay);
    report.progress((index + 1) / durations.length);
  });
  encoder.finish();
  return encoder.bytes();
}
