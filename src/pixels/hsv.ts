import { alpha, blue, green, red, rgba, type Color } from './color.js';

/** Hue in degrees; saturation and value from 0 to 100; alpha from 0 to 255. */
export interface Hsva {
  readonly h: number;
  readonly s: number;
  readonly v: number;
  readonly a: number;
}

/** Not rounded, so it turns back into the same colour. A grey has no hue, and black no saturation: `last` lends them. */
export function hsvaOf(color: Color, last?: Hsva): Hsva {
  const [r, g, b] = [red(color), green(color), blue(color)];
  const most = Math.max(r, g, b);
  const range = most - Math.min(r, g, b);
  const sixths = most === r ? (g - b) / range + 6 : most === g ? (b - r) / range + 2 : (r - g) / range + 4;
  return {
    h: range === 0 ? (last?.h ?? 0) : (sixths % 6) * 60,
    s: most === 0 ? (last?.s ?? 0) : (100 * range) / most,
    v: (100 * most) / 255,
    a: alpha(color),
  };
}

export function colorOfHsva({ h, s, v, a }: Hsva): Color {
  const channel = (shift: number): number => {
    const sixths = (shift + h / 60) % 6;
    const fall = Math.max(0, Math.min(sixths, 4 - sixths, 1));
    return Math.round(((v * 255) / 100) * (1 - (s / 100) * fall));
  };
  return rgba(channel(5), channel(3), channel(1), a);
}
