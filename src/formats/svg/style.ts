import { BLACK, type Color } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import type { Declared } from './css.js';
import { DEFAULT_FONT_SIZE, readColor, readLength, readNumbers, readOpacity } from './values.js';

/** A colour, or a link to a gradient or pattern with what stands in for it. */
export type Paint = Color | 'none' | 'currentcolor' | { readonly link: string; readonly fallback: Paint };

/** What an element inherits, by the names of CSS. */
export interface Style {
  readonly 'font-size': number;
  readonly color: Color;
  readonly fill: Paint;
  readonly 'fill-opacity': number;
  readonly 'fill-rule': 'nonzero' | 'evenodd';
  readonly stroke: Paint;
  readonly 'stroke-opacity': number;
  readonly 'stroke-width': number;
  readonly 'stroke-linecap': 'butt' | 'round' | 'square';
  readonly 'stroke-linejoin': 'miter' | 'round' | 'bevel' | 'miter-clip' | 'arcs';
  readonly 'stroke-miterlimit': number;
  /** Whether there are dashes. */
  readonly 'stroke-dasharray': boolean;
  readonly 'paint-order': string;
  readonly visibility: 'visible' | 'hidden' | 'collapse';
}

export const INITIAL_STYLE: Style = {
  'font-size': DEFAULT_FONT_SIZE,
  color: BLACK,
  fill: BLACK,
  'fill-opacity': 1,
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': 1,
  'stroke-width': 1,
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': 4,
  'stroke-dasharray': false,
  'paint-order': 'normal',
  visibility: 'visible',
};

export const oneOf =
  <const T extends string>(...words: T[]) =>
  (text: string): T | undefined =>
    words.find((word) => word === text.toLowerCase());

export const readPlainPaint = (text: string): Color | 'none' | 'currentcolor' | undefined =>
  oneOf('none', 'currentcolor')(text) ?? readColor(text);

function readPaint(text: string): Paint | undefined {
  const match = /^url\(([^)]*)\)([^]*)/i.exec(text);
  if (!match) return readPlainPaint(text);
  return { link: match[1].replace(/["']/g, ''), fallback: readPlainPaint(match[2].trim()) ?? 'none' };
}

const atLeast = (least: number, value = NaN): number | undefined => (value >= least ? value : undefined);

/** What 100 % stands for in a length that is neither across nor down. */
export const diagonalOf = ({ width, height }: Size): number => Math.hypot(width, height) / Math.SQRT2;

/** `style` has the element's own values of the properties before this one, and its parent's of the rest. */
type Readers = {
  [Name in keyof Style]: (text: string, style: Style, viewport: Size) => Style[Name] | undefined;
};

const READERS: Readers = {
  'font-size': (text, { 'font-size': size }) => atLeast(0, readLength(text, size, size)) ?? size,
  color: (text, { color }) => (oneOf('currentcolor')(text) ? color : readColor(text)),
  fill: readPaint,
  'fill-opacity': readOpacity,
  'fill-rule': oneOf('nonzero', 'evenodd'),
  stroke: readPaint,
  'stroke-opacity': readOpacity,
  'stroke-width': (text, style, viewport) =>
    atLeast(0, readLength(text, diagonalOf(viewport), style['font-size'])),
  'stroke-linecap': oneOf('butt', 'round', 'square'),
  'stroke-linejoin': oneOf('miter', 'round', 'bevel', 'miter-clip', 'arcs'),
  'stroke-miterlimit': (text) => atLeast(1, Number(text)),
  'stroke-dasharray': (text) => readNumbers(text).some((length) => length > 0),
  'paint-order': (text) => text,
  visibility: oneOf('visible', 'hidden', 'collapse'),
};

const INHERITED = Object.keys(READERS) as (keyof Style)[];

/** The strongest of an element's values for a property that `read` understands. */
export function valueOf<T>(
  declared: Declared,
  name: string,
  read: (text: string) => T | undefined,
  report: FileReport,
): T | undefined {
  for (const text of declared.get(name) ?? []) {
    if (/^(inherit|unset|auto|)$/i.test(text)) return undefined;
    const value = read(text);
    if (value !== undefined) return value;
    report.loss(`Values of ${name} such as ${quoted(text)} are not understood, and are ignored.`);
  }
}

export function styleOf(declared: Declared, parent: Style, viewport: Size, report: FileReport): Style {
  let style = parent;
  for (const name of INHERITED) {
    if (!declared.has(name)) continue;
    const read = (text: string): unknown =>
      text === 'initial' ? INITIAL_STYLE[name] : READERS[name](text, style, viewport);
    style = { ...style, [name]: valueOf(declared, name, read, report) ?? style[name] };
  }
  return style;
}
