import { alpha, blue, green, red, rgba, withAlpha, type Color } from './color.js';
import { ditherThreshold } from './dither.js';
import { colorDistance, nearestColorIn } from './nearest-color.js';
import { clamp } from './rect.js';

export type Dithering = 'none' | 'ordered' | 'diffusion';

/** Rewrites the pixels of the row `y` in place. It is given an image's rows from the top down; empty ones may be left out. */
export type RowFilter = (pixels: Uint32Array, y: number) => void;

const CHANNELS = [red, green, blue];
/** How much the speckle of a mix counts against it, beside being off colour. */
const NOISE_COST = 0.2;
const REMEMBERED_COLORS = 1 << 16;

const level = (value: number): number => Math.round(clamp(value, 0, 255));

/** Each pixel keeps its alpha. `choose` sees it as opaque, and does not see transparent ones. */
const eachPixel =
  (choose: (color: Color, x: number, y: number) => Color): RowFilter =>
  (pixels, y) => {
    for (let x = 0; x < pixels.length; x++) {
      const opacity = alpha(pixels[x]);
      if (opacity > 0) pixels[x] = withAlpha(choose(withAlpha(pixels[x], 255), x, y), opacity);
    }
  };

interface Mix {
  readonly low: Color;
  readonly high: Color;
  /** How much of `high` there is, from 0 to 1. */
  readonly share: number;
}

/** The nearest entry, mixed with the one that brings it closest to `color`. */
function bestMix(color: Color, nearest: Color, palette: readonly Color[]): Mix {
  const toColor = colorDistance(nearest, color);
  let best = { other: nearest, share: 0, cost: Infinity };
  for (const other of palette) {
    const apart = colorDistance(nearest, other);
    if (apart === 0) continue;
    // The law of cosines finds the point between the two entries that is nearest to the colour.
    const share = clamp((toColor + apart - colorDistance(other, color)) / (2 * apart), 0, 1);
    const cost = toColor - share * share * apart + NOISE_COST * share * (1 - share) * apart;
    if (share > 0 && cost < best.cost) best = { other, share, cost };
  }
  // A pair is always taken in one order, so that its pattern runs on unbroken through a gradient.
  return nearest < best.other
    ? { low: nearest, high: best.other, share: best.share }
    : { low: best.other, high: nearest, share: 1 - best.share };
}

function ordered(palette: readonly Color[]): RowFilter {
  const nearest = nearestColorIn(palette);
  const mixes = new Map<Color, Mix>();
  return eachPixel((color, x, y) => {
    let mix = mixes.get(color);
    if (!mix) {
      if (mixes.size === REMEMBERED_COLORS) mixes.clear();
      mixes.set(color, (mix = bestMix(color, nearest(color), palette)));
    }
    return mix.share > ditherThreshold(x, y) ? mix.high : mix.low;
  });
}

/** Floyd and Steinberg's error diffusion: 7/16 goes right, and 3/16, 5/16 and 1/16 to the row below. */
function diffusion(palette: readonly Color[]): RowFilter {
  const nearest = nearestColorIn(palette);
  // Three channels a pixel, with a spare pixel at each end.
  let here = new Float32Array();
  let below = new Float32Array();
  let nextRow: number | undefined;
  const wanted = [0, 0, 0];
  const diffuse = eachPixel((color, x) => {
    const at = 3 * (x + 1);
    for (let c = 0; c < 3; c++) wanted[c] = clamp(CHANNELS[c](color) + here[at + c], 0, 255);
    const chosen = nearest(rgba(level(wanted[0]), level(wanted[1]), level(wanted[2])));
    for (let c = 0; c < 3; c++) {
      const error = (wanted[c] - CHANNELS[c](chosen)) / 16;
      here[at + c + 3] += 7 * error;
      below[at + c - 3] += 3 * error;
      below[at + c] += 5 * error;
      below[at + c + 3] += error;
    }
    return chosen;
  });
  return (pixels, y) => {
    const length = 3 * (pixels.length + 2);
    [here, below] =
      y === nextRow ? [below, here.fill(0)] : [new Float32Array(length), new Float32Array(length)];
    nextRow = y + 1;
    diffuse(pixels, y);
  };
}

/** Turns colours into those of `palette`, and leaves alpha as it is. Throws if the palette has no visible colour. */
export function paletteFilter(palette: readonly Color[], dithering: Dithering): RowFilter {
  const opaque = palette.filter((color) => alpha(color) > 0).map((color) => withAlpha(color, 255));
  if (opaque.length === 0) throw new RangeError('The palette has no colours to map to.');
  if (dithering === 'none') return eachPixel(nearestColorIn(opaque));
  return dithering === 'ordered' ? ordered(opaque) : diffusion(opaque);
}
