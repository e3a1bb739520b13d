import type { Color } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Point, Rect } from '../../pixels/rect.js';
import { glyphStrips } from './glyph-strips.js';

/** Rows of `#` and `.`. */
type Glyph = readonly string[];

/** The height of a capital or a digit, at scale 1. Descenders reach two rows further. */
export const CAP_HEIGHT = 7;

const glyphs = new Map<string, Glyph>([[' ', ['..']]]);
for (const [characters, strip] of Object.entries(glyphStrips)) {
  const rows = strip.trim().split('\n');
  const cells = rows.map((row) => row.trim().split(' '));
  [...characters].forEach((character, index) =>
    glyphs.set(
      character,
      cells.map((row) => row[index]),
    ),
  );
}

const lookalikes: Readonly<Record<string, string>> = { '–': '-', '−': '-', '×': 'x', '’': "'", π: 'pi' };

/** Accents are dropped, and a character that the font lacks becomes a question mark. */
const glyphsOf = (text: string): Glyph[] =>
  [...text.normalize('NFD').replace(/\p{M}/gu, '')]
    .flatMap((character) => [...(lookalikes[character] ?? character)])
    .map((character) => glyphs.get(character) ?? (glyphs.get('?') as Glyph));

export const textWidth = (text: string, scale: number): number =>
  Math.max(
    0,
    glyphsOf(text).reduce((width, glyph) => width + glyph[0].length + 1, -1),
  ) * scale;

export function fillRect(target: FrameBuffer, { x, y, width, height }: Rect, color: Color): void {
  for (let row = y; row < y + height; row++)
    for (let column = x; column < x + width; column++) target.setPixel(column, row, color);
}

/** `at` is the top left corner of the first capital. */
export function drawText(target: FrameBuffer, text: string, at: Point, scale: number, color: Color): void {
  let left = at.x;
  for (const glyph of glyphsOf(text)) {
    glyph.forEach((row, y) => {
      for (let x = 0; x < row.length; x++) {
        const dot = { x: left + x * scale, y: at.y + y * scale, width: scale, height: scale };
        if (row[x] === '#') fillRect(target, dot, color);
      }
    });
    left += (glyph[0].length + 1) * scale;
  }
}
