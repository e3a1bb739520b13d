import { alpha, blue, green, red, rgba, type Color } from './color.js';
import { clamp } from './rect.js';

/** Gives a new colour of the same alpha. Transparent colours stay as they are. */
export type Adjustment = (color: Color) => Color;

function byLevel(curve: (level: number) => number): Adjustment {
  const levels = Uint8ClampedArray.from({ length: 256 }, (_, level) => Math.round(curve(level)));
  return (color) =>
    alpha(color) === 0
      ? color
      : rgba(levels[red(color)], levels[green(color)], levels[blue(color)], alpha(color));
}

export const invert: Adjustment = byLevel((level) => 255 - level);

/** Both are from −100 to 100. The least contrast is one grey, and the most is a threshold. */
export function brightnessContrast(brightness: number, contrast: number): Adjustment {
  const slope = contrast <= 0 ? 1 + contrast / 100 : 100 / Math.max(0.1, 100 - contrast);
  return byLevel((level) => (level + 2.55 * brightness - 127.5) * slope + 127.5);
}

/**
 * In HSL: turns the hue by `degrees`, changes the saturation by a percentage of itself, and moves the lightness
 * a percentage of the way to white or, if that is negative, to black.
 */
export function hueSaturation(degrees: number, saturation: number, lightness: number): Adjustment {
  const turn = 12 + degrees / 30;
  const channel = (twelfths: number, light: number, reach: number): number => {
    const place = twelfths % 12;
    return light - reach * clamp(Math.min(place - 3, 9 - place), -1, 1) + 0.5;
  };
  return (color) => {
    if (alpha(color) === 0) return color;
    const r = red(color);
    const g = green(color);
    const b = blue(color);
    const most = Math.max(r, g, b);
    const range = most - Math.min(r, g, b);
    const middle = most - range / 2;
    const light = middle + ((lightness > 0 ? 255 - middle : middle) * lightness) / 100;
    if (range === 0) return rgba(light + 0.5, light + 0.5, light + 0.5, alpha(color));
    const strength = Math.min(1, (range / 2 / Math.min(middle, 255 - middle)) * (1 + saturation / 100));
    const reach = strength * Math.min(light, 255 - light);
    const sixths = most === r ? (g - b) / range + 6 : most === g ? (b - r) / range + 2 : (r - g) / range + 4;
    const hue = 2 * sixths + turn;
    return rgba(
      channel(hue, light, reach),
      channel(hue + 8, light, reach),
      channel(hue + 4, light, reach),
      alpha(color),
    );
  };
}
