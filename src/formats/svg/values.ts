import { parse, rgb } from 'culori';
import { rgba, type Color } from '../../pixels/color.js';
import { clamp } from '../../pixels/rect.js';

// Each reader gives undefined for text that it does not understand.

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const QUANTITY = new RegExp(`^(${NUMBER.source})([a-z]*|%)$`, 'i');

const PIXELS_PER_UNIT = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
    rem: 16,
  }),
);
const DEGREES_PER_UNIT = new Map(Object.entries({ '': 1, deg: 1, rad: 180 / Math.PI, grad: 0.9, turn: 360 }));

export const DEFAULT_FONT_SIZE = 16;

/** The first numbers in the text, whatever lies between them. */
export function readNumbers(text: string, most = 256): number[] {
  const numbers: number[] = [];
  for (const [digits] of text.matchAll(NUMBER)) if (numbers.push(Number(digits)) === most) break;
  return numbers;
}

function readQuantity(text: string, factorOf: (unit: string) => number | undefined): number | undefined {
  const match = QUANTITY.exec(text.trim());
  const value = match ? Number(match[1]) * (factorOf(match[2].toLowerCase()) ?? NaN) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** In user units. `whole` is what 100 % stands for. */
export const readLength = (text: string, whole: number, fontSize = DEFAULT_FONT_SIZE): number | undefined =>
  readQuantity(text, (unit) => {
    if (unit === '%') return whole / 100;
    return unit === 'em' ? fontSize : unit === 'ex' ? fontSize / 2 : PIXELS_PER_UNIT.get(unit);
  });

/** In degrees. */
export const readAngle = (text: string): number | undefined =>
  readQuantity(text, (unit) => DEGREES_PER_UNIT.get(unit));

/** From 0 to 1. */
export function readOpacity(text: string): number | undefined {
  const value = readQuantity(text, (unit) => (unit === '%' ? 0.01 : unit ? undefined : 1));
  return value === undefined ? undefined : clamp(value, 0, 1);
}

export function readColor(text: string): Color | undefined {
  // The parser also takes hex digits with no #, and trips over some unfinished functions.
  if (text.length > 200 || /^[\da-f]+$/i.test(text)) return undefined;
  try {
    const color = rgb(parse(text.toLowerCase()));
    if (!color) return undefined;
    const [r, g, b, a] = [color.r, color.g, color.b, color.alpha ?? 1].map((share) =>
      Math.round(255 * clamp(share || 0, 0, 1)),
    );
    return rgba(r, g, b, a);
  } catch {
    return undefined;
  }
}
