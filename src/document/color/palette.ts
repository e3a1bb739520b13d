import { convertOklabToRgb, convertRgbToOklab, type Oklab } from 'culori/fn';
import { alpha, blue, green, red, rgba, type Color } from '../../pixels/color.js';
import { clamp } from '../../pixels/rect.js';

/** OKLab, in which equal distances look about equally large. */
const labOf = (color: Color): Omit<Oklab, 'mode'> =>
  convertRgbToOklab({ r: red(color) / 255, g: green(color) / 255, b: blue(color) / 255 });

function colorOfLab(lab: Omit<Oklab, 'mode'>, opacity: number): Color {
  const { r, g, b } = convertOklabToRgb(lab);
  const level = (value: number): number => Math.round(clamp(value, 0, 1) * 255);
  return rgba(level(r), level(g), level(b), Math.round(opacity));
}

const between = (from: number, to: number, share: number): number => from + (to - from) * share;

const GREY_CHROMA = 0.025;
const HUE_FAMILIES = 8;

/** −1 for greys, then from red round to magenta. */
function hueFamily(color: Color): number {
  const { a, b } = labOf(color);
  if (Math.hypot(a, b) < GREY_CHROMA) return -1;
  return Math.floor(((Math.atan2(b, a) / (2 * Math.PI) + 1) % 1) * HUE_FAMILIES);
}

/** Dark to light; by hue, dark to light within each family of hues, so that ramps stay together. */
export const sortedEntries = (colors: readonly Color[], by: 'hue' | 'lightness'): number[] =>
  colors
    .map((color, entry) => ({
      entry,
      family: by === 'hue' ? hueFamily(color) : 0,
      lightness: labOf(color).l,
    }))
    .sort((a, b) => a.family - b.family || a.lightness - b.lightness)
    .map(({ entry }) => entry);

export const sortedColors = (colors: readonly Color[], by: 'hue' | 'lightness'): Color[] =>
  sortedEntries(colors, by).map((entry) => colors[entry]);

/** `count` colours, two or more, in steps that look even. The ends are `from` and `to` exactly. */
export function rampBetween(from: Color, to: Color, count: number): Color[] {
  const [start, end] = [labOf(from), labOf(to)];
  return Array.from({ length: count }, (_, index) => {
    const share = index / (count - 1);
    const mix = (axis: 'l' | 'a' | 'b'): number => between(start[axis], end[axis], share);
    return colorOfLab({ l: mix('l'), a: mix('a'), b: mix('b') }, between(alpha(from), alpha(to), share));
  });
}

const DARKEST = 0.25;
const LIGHTEST = 0.95;
const COOL = { a: -0.005, b: -0.06 };
const WARM = { a: -0.01, b: 0.06 };

/** `count` shades from dark to light, `base` among them. Shadows lean to blue and lights to yellow. */
export function shadesOf(base: Color, count: number): Color[] {
  const { l, a, b } = labOf(base);
  const [darkest, lightest] = [Math.min(l, DARKEST), Math.max(l, LIGHTEST)];
  const place = Math.round(((l - darkest) / (lightest - darkest)) * (count - 1));
  const end = (lightness: number, lean: typeof COOL): Color =>
    colorOfLab({ l: lightness, a: 0.35 * a + lean.a, b: 0.35 * b + lean.b }, alpha(base));
  const darker = place > 0 ? rampBetween(end(darkest, COOL), base, place + 1).slice(0, -1) : [];
  const lighter = place < count - 1 ? rampBetween(base, end(lightest, WARM), count - place).slice(1) : [];
  return [...darker, base, ...lighter];
}
