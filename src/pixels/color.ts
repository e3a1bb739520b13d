/** Straight (not premultiplied) RGBA, packed as a little-endian Uint32Array sees ImageData: 0xAABBGGRR. */
export type Color = number;

export const TRANSPARENT: Color = 0;
export const BLACK: Color = 0xff000000;
export const WHITE: Color = 0xffffffff;

export const rgba = (r: number, g: number, b: number, a = 255): Color =>
  (r | (g << 8) | (b << 16) | (a << 24)) >>> 0;
export const red = (color: Color): number => color & 255;
export const green = (color: Color): number => (color >>> 8) & 255;
export const blue = (color: Color): number => (color >>> 16) & 255;
export const alpha = (color: Color): number => color >>> 24;
export const withAlpha = (color: Color, a: number): Color => ((color & 0xffffff) | (a << 24)) >>> 0;

/** Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`; the `#` is optional. */
export function tryParseColor(text: string): Color | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(String(text).trim())?.[1];
  if (!digits) return undefined;
  const full = (digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const [r, g, b, a] = [0, 2, 4, 6].map((at) => parseInt(full.slice(at, at + 2), 16));
  return rgba(r, g, b, a);
}

export function parseColor(text: string): Color {
  const color = tryParseColor(text);
  if (color === undefined) throw new RangeError(`color must be #rgb, #rrggbb or #rrggbbaa, not "${text}"`);
  return color;
}

/** `#rrggbb` when opaque, else `#rrggbbaa`. */
export function formatColor(color: Color): string {
  const channels = [red(color), green(color), blue(color), ...(alpha(color) < 255 ? [alpha(color)] : [])];
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
