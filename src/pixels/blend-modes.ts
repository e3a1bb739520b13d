import { blue, green, red, rgba, type Color } from './color.js';

// The colour that each mode makes of an opaque backdrop and an opaque source. The formulas are those of
// W3C's Compositing and Blending, rounded as Aseprite rounds them.

type Mixing = (backdrop: Color, source: Color) => Color;
type ChannelMixing = (backdrop: number, source: number) => number;

const byChannel =
  (mix: ChannelMixing): Mixing =>
  (b, s) =>
    rgba(mix(red(b), red(s)), mix(green(b), green(s)), mix(blue(b), blue(s)));

const multiply: ChannelMixing = (b, s) => Math.round((b * s) / 255);
const screen: ChannelMixing = (b, s) => b + s - multiply(b, s);
const hardLight: ChannelMixing = (b, s) => (s < 128 ? multiply(b, 2 * s) : screen(b, 2 * s - 255));
const divide: ChannelMixing = (b, s) => (b === 0 ? 0 : Math.min(255, Math.round((b * 255) / s)));

const softLight: ChannelMixing = (backdrop, source) => {
  const [b, push] = [backdrop / 255, (2 * source) / 255 - 1];
  const lightest = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
  return Math.round(255 * (b + push * (push <= 0 ? b * (1 - b) : lightest - b)));
};

/** Red, green and blue, from 0 to 1. */
type Rgb = readonly number[];

const rgbOf = (color: Color): Rgb => [red(color) / 255, green(color) / 255, blue(color) / 255];
const luminosityOf = ([r, g, b]: Rgb): number => 0.3 * r + 0.59 * g + 0.11 * b;
const saturationOf = (rgb: Rgb): number => Math.max(...rgb) - Math.min(...rgb);

/** What would leave the range is drawn towards the grey of that luminosity. */
function withLuminosity(rgb: Rgb, wanted: number): Color {
  const shift = wanted - luminosityOf(rgb);
  const moved = rgb.map((value) => value + shift);
  const [grey, least, most] = [luminosityOf(moved), Math.min(...moved), Math.max(...moved)];
  const [r, g, b] = moved.map((value) => {
    if (least < 0) value = grey + ((value - grey) * grey) / (grey - least);
    if (most > 1) value = grey + ((value - grey) * (1 - grey)) / (most - grey);
    return 255 * value;
  });
  return rgba(r, g, b);
}

function withSaturation(rgb: Rgb, wanted: number): Rgb {
  const [r, g, b] = rgb;
  const [least, range] = [Math.min(...rgb), saturationOf(rgb)];
  // Where green ties for the least, Aseprite leaves the first of the pair as it is. Its art must look the same here.
  const spared = r === g && g <= b ? 0 : g === b && b < r ? 1 : -1;
  return rgb.map((value, at) => (at === spared ? value : range && ((value - least) * wanted) / range));
}

/** Takes the hue of one colour, the saturation of another and the luminosity of a third. */
const recombined = (hue: Color, saturation: Color, luminosity: Color): Color =>
  withLuminosity(
    withSaturation(rgbOf(hue), saturationOf(rgbOf(saturation))),
    luminosityOf(rgbOf(luminosity)),
  );

/** In the order of the menu: those that darken, lighten, add contrast, compare, and take a part of the colour. */
export const MIXINGS = {
  darken: byChannel(Math.min),
  multiply: byChannel(multiply),
  'color-burn': byChannel((b, s) => 255 - divide(255 - b, s)),
  lighten: byChannel(Math.max),
  screen: byChannel(screen),
  'color-dodge': byChannel((b, s) => divide(b, 255 - s)),
  addition: byChannel((b, s) => Math.min(255, b + s)),
  overlay: byChannel((b, s) => hardLight(s, b)),
  'soft-light': byChannel(softLight),
  'hard-light': byChannel(hardLight),
  difference: byChannel((b, s) => Math.abs(b - s)),
  exclusion: byChannel((b, s) => b + s - 2 * multiply(b, s)),
  subtract: byChannel((b, s) => Math.max(0, b - s)),
  divide: byChannel(divide),
  hue: (b, s) => recombined(s, b, b),
  saturation: (b, s) => recombined(b, s, b),
  color: (b, s) => withLuminosity(rgbOf(s), luminosityOf(rgbOf(b))),
  luminosity: (b, s) => withLuminosity(rgbOf(b), luminosityOf(rgbOf(s))),
} satisfies Record<string, Mixing>;
