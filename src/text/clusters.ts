import type { Point } from '../pixels/rect.js';
import { mapSegments, type PathSegment } from '../raster/path/segment.js';
import type { Font, Glyph } from './font.js';

/** A character with the accents that follow it. */
export const clustersOf = (line: string): string[] => line.match(/[^]\p{M}*/gu) ?? [];

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;

/** Many fonts have an accent only as a character that stands alone. */
const STANDING_ACCENTS = new Map(
  [
    '\u0300`',
    '\u0301´',
    '\u0302ˆ',
    '\u0303˜',
    '\u0304¯',
    '\u0306˘',
    '\u0307˙',
    '\u0308¨',
    '\u030a˚',
    '\u030b˝',
    '\u030cˇ',
    '\u0327¸',
    '\u0328˛',
  ].map(([combining, standing]) => [combining, standing]),
);

const TAB_SPACES = 4;
/** The gap between a letter and an accent that is put on it. */
const ACCENT_GAP = 1 / 16;

function closedThrough(...corners: [number, number][]): PathSegment[] {
  const points = corners.map(([x, y]): Point => ({ x: x / 8, y: y / 8 }));
  return [
    ...points.map((point, index): PathSegment => ({ command: index ? 'L' : 'M', points: [point] })),
    { command: 'Z', points: [] },
  ];
}

/** The hollow box that stands for what a font lacks. It is drawn in eighths, so it is exact in the bundled fonts. */
export const MISSING_GLYPH: Glyph = {
  advance: 5 / 8,
  outline: [
    ...closedThrough([0, -6], [4, -6], [4, 0], [0, 0]),
    ...closedThrough([1, -5], [1, -1], [3, -1], [3, -5]),
  ],
};

function extentOf(outline: readonly PathSegment[]): { middle: number; top: number; bottom: number } {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of outline.flatMap(({ points }) => points))
    [left, right, top, bottom] = [
      Math.min(left, x),
      Math.max(right, x),
      Math.min(top, y),
      Math.max(bottom, y),
    ];
  return { middle: (left + right) / 2, top, bottom };
}

/** Centres the accent on the letter, and lifts one that belongs above until it clears the letter. */
function withAccent(letter: Glyph, accent: Glyph, { ownSize }: Font): Glyph {
  if (letter.outline.length === 0 || accent.outline.length === 0)
    return { ...letter, outline: [...letter.outline, ...accent.outline] };
  const [under, over] = [extentOf(letter.outline), extentOf(accent.outline)];
  const onGrid = (length: number): number => (ownSize ? Math.floor(length * ownSize) / ownSize : length);
  const isAbove = over.top + over.bottom < -0.7;
  const dx = onGrid(under.middle - over.middle);
  const dy = isAbove ? onGrid(Math.min(0, under.top - ACCENT_GAP - over.bottom)) : 0;
  const placed = mapSegments(accent.outline, ({ x, y }) => ({ x: x + dx, y: y + dy }));
  return { ...letter, outline: [...letter.outline, ...placed] };
}

function composed(font: Font, [first, ...accents]: string): Glyph | undefined {
  let glyph = font.glyphOf(first);
  for (const mark of accents.slice(0, 8)) {
    const accent = font.glyphOf(mark) ?? font.glyphOf(STANDING_ACCENTS.get(mark) ?? mark);
    glyph = glyph && accent && withAccent(glyph, accent, font);
  }
  return glyph;
}

/** The font's own glyph for a cluster, or one put together from its letter and accents. */
export function clusterGlyph(font: Font, cluster: string): Glyph | undefined {
  const space = font.glyphOf(' ')?.advance ?? 1 / 4;
  if (cluster === '\t') return { advance: TAB_SPACES * space, outline: [] };
  const shown = cluster.replace(INVISIBLE, '');
  if (shown === '') return { advance: 0, outline: [] };
  const glyph = composed(font, shown.normalize('NFC'));
  if (glyph || /^\s$/.test(shown)) return glyph ?? { advance: space, outline: [] };
  const apart = shown.normalize('NFD');
  return /^[^]\p{M}+$/u.test(apart) ? composed(font, apart) : undefined;
}
