import * as gifenc from 'gifenc';
import { alpha, blue, green, red, TRANSPARENT, type Color } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import { clamp } from '../../pixels/rect.js';
import type { OptionValues } from '../../raster/option.js';
import { withHardAlpha } from '../alpha.js';
import { colorsOf, indexImage, magnifyIndexed } from '../indexed-image.js';
import type { FileReport } from '../report.js';
import { CLEAR_AREA } from './blocks.js';

/** A bundler takes gifenc's ES module. Node takes its CommonJS build, and finds the names only under `default`. */
const { GIFEncoder } = 'GIFEncoder' in gifenc ? gifenc : (gifenc as { default: typeof gifenc }).default;

/** Browsers slow any shorter frame down to 100 ms. */
const SHORTEST_MS = 20;
const LONGEST_MS = 655_350;

export interface Animation {
  readonly durations: readonly number[];
  /** Called once for each frame, in order, so that only one is in memory. */
  frame(index: number): FrameBuffer;
  readonly palette: readonly Color[];
}

/** A frame whose colours are not all in the first frame's table gets a table of its own. */
export function writeGif(
  { durations, frame, palette: preferred }: Animation,
  { scale, loop }: OptionValues,
  report: FileReport,
): Uint8Array {
  const encoder = GIFEncoder();
  const animated = durations.length > 1;
  let shared: readonly Color[] | undefined;
  durations.forEach((ms, index) => {
    const image = withHardAlpha(frame(index), report);
    const indexed = indexImage(
      image,
      shared ?? preferred.filter((color) => alpha(color) === 255),
      256,
      report,
    );
    // Some readers clear a frame to transparent only if it has a transparent index itself.
    const wantsHole = animated && indexed.palette.length < 256 && !indexed.palette.includes(TRANSPARENT);
    const palette = wantsHole ? [...indexed.palette, TRANSPARENT] : indexed.palette;
    const isShared = palette.every((color, at) => color === shared?.[at]);
    shared ??= palette;
    const delay = clamp(Math.round(ms / 10) * 10, SHORTEST_MS, LONGEST_MS);
    if (animated && delay !== ms)
      report.loss('Durations are rounded to steps of 10 ms, and are at least 20 ms.');

    const { width, height, indices } = magnifyIndexed(indexed, Number(scale));
    encoder.writeFrame(indices, width, height, {
      palette: isShared ? undefined : palette.map((color) => [red(color), green(color), blue(color)]),
      colorDepth: Math.max(2, Math.ceil(Math.log2(palette.length))),
      transparent: palette.includes(TRANSPARENT),
      transparentIndex: palette.indexOf(TRANSPARENT),
      delay,
      dispose: CLEAR_AREA,
      repeat: animated && loop ? 0 : -1,
    });
    report.preview?.(colorsOf(indexed), delay);
    report.progress((index + 1) / durations.length);
  });
  encoder.finish();
  return encoder.bytes();
}
