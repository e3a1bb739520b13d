import { MIXINGS } from './blend-modes.js';
import { alpha, blue, green, red, rgba, TRANSPARENT, withAlpha, type Color } from './color.js';

/** Straight-alpha source-over, with the source's alpha scaled by `opacity` (0–255). */
export function over(backdrop: Color, source: Color, opacity = 255, linearLight = false): Color {
  const sourceAlpha = Math.round((alpha(source) * opacity) / 255);
  if (sourceAlpha === 0) return backdrop;
  if (sourceAlpha === 255 || alpha(backdrop) === 0) return withAlpha(source, sourceAlpha);
  const resultAlpha = sourceAlpha + (alpha(backdrop) * (255 - sourceAlpha)) / 255;
  const share = sourceAlpha / resultAlpha;
  return linearLight
    ? mixLight(backdrop, source, share, Math.round(resultAlpha))
    : mixChannels(backdrop, source, share, Math.round(resultAlpha));
}

/** The colour `share` (0–1) of the way between two, alpha included. A transparent end lends no hue. */
export function mix(from: Color, to: Color, share: number, linearLight = false): Color {
  const resultAlpha = alpha(from) + (alpha(to) - alpha(from)) * share;
  if (resultAlpha < 0.5) return TRANSPARENT;
  const weighted = (alpha(to) * share) / resultAlpha;
  return (linearLight ? mixLight : mixChannels)(from, to, weighted, Math.round(resultAlpha));
}

/** The light, from 0 to 1, that each sRGB level gives. */
const LIGHT = Float64Array.from({ length: 256 }, (_, level) =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
);

function mixLevels(from: number, to: number, share: number): number {
  const light = LIGHT[from] + (LIGHT[to] - LIGHT[from]) * share;
  return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055) + 0.5;
}

function mixLight(from: Color, to: Color, share: number, resultAlpha: number): Color {
  return rgba(
    mixLevels(red(from), red(to), share),
    mixLevels(green(from), green(to), share),
    mixLevels(blue(from), blue(to), share),
    resultAlpha,
  );
}

function mixChannels(from: Color, to: Color, share: number, resultAlpha: number): Color {
  return rgba(
    red(from) + (red(to) - red(from)) * share + 0.5,
    green(from) + (green(to) - green(from)) * share + 0.5,
    blue(from) + (blue(to) - blue(from)) * share + 0.5,
    resultAlpha,
  );
}

export type BlendMode = 'normal' | keyof typeof MIXINGS;
export const blendModes = ['normal', ...Object.keys(MIXINGS)] as readonly BlendMode[];

/** a·b/255, rounded. */
const scaled = (a: number, b: number): number => Math.round((a * b) / 255);

/**
 * Blends by Aseprite's whole-number steps, so that imported art looks the same. The source and the blended colour
 * are each laid on normally; the result goes from the first to the second by αb, and from there on by αb·αs.
 * The CSS formula, which stops after αb, is visibly off on half-transparent layers.
 */
export function blend(backdrop: Color, source: Color, opacity: number, mode: BlendMode): Color {
  const backdropAlpha = alpha(backdrop);
  if (backdropAlpha === 0) return over(backdrop, source, opacity);
  const sourceAlpha = scaled(alpha(source), opacity);
  const bothAlpha = scaled(backdropAlpha, sourceAlpha);
  const resultAlpha = sourceAlpha + backdropAlpha - bothAlpha;
  if (mode === 'normal') return mixChannels(backdrop, source, sourceAlpha / resultAlpha, resultAlpha);
  const blended = MIXINGS[mode](backdrop, source);
  let result = resultAlpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const below = (backdrop >> shift) & 255;
    const plain = below + Math.trunc(((((source >> shift) & 255) - below) * sourceAlpha) / resultAlpha);
    const full = below + Math.trunc(((((blended >> shift) & 255) - below) * sourceAlpha) / resultAlpha);
    const partly = plain + scaled(full - plain, backdropAlpha);
    result |= (partly + scaled(full - partly, bothAlpha)) << shift;
  }
  return result >>> 0;
}

/** The same memory as signed numbers, which engines keep out of the heap. */
export const signed = (pixels: Uint32Array): Int32Array =>
  new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);

/** Does `blend` for each pixel, in place. The normal mode is written out, since compositing is mostly that. */
export function blendPixels(
  backdrop: Uint32Array,
  source: Uint32Array,
  opacity: number,
  mode: BlendMode,
): void {
  const below = signed(backdrop);
  const above = signed(source);
  // Colours come in runs, so the last result is remembered.
  let b = 0;
  let s = 0;
  let result = 0;
  for (let at = 0; at < above.length; at++) {
    if (above[at] === TRANSPARENT) continue;
    if (above[at] !== s || below[at] !== b) {
      s = above[at];
      b = below[at];
      const sourceAlpha = opacity === 255 ? s >>> 24 : (((s >>> 24) * opacity + 127) / 255) | 0;
      if (mode !== 'normal') result = blend(b >>> 0, s >>> 0, opacity, mode) | 0;
      else if (sourceAlpha === 0) result = b;
      else if (sourceAlpha === 255 || b >>> 24 === 0) result = (s & 0xffffff) | (sourceAlpha << 24);
      else {
        const resultAlpha = sourceAlpha + ((((b >>> 24) * (255 - sourceAlpha) + 127) / 255) | 0);
        const share = sourceAlpha / resultAlpha;
        result =
          ((b & 255) + ((s & 255) - (b & 255)) * share + 0.5) |
          ((((b >> 8) & 255) + (((s >> 8) & 255) - ((b >> 8) & 255)) * share + 0.5) << 8) |
          ((((b >> 16) & 255) + (((s >> 16) & 255) - ((b >> 16) & 255)) * share + 0.5) << 16) |
          (resultAlpha << 24);
      }
    }
    below[at] = result;
  }
}
