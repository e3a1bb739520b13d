import { LIMITS } from '../document/checks/limits.js';
import type { Point, Rect } from '../pixels/rect.js';
import type { OptionValues } from '../raster/option.js';
import { mapSegments, type PathSegment } from '../raster/path/segment.js';
import { clusterGlyph, clustersOf, MISSING_GLYPH } from './clusters.js';
import type { Font, Glyph } from './font.js';
import { MOST_CHARACTERS } from './text-style.js';

/** A text set in lines. Lengths are pixels from its anchor: the top of its first line, on the side that it is aligned to. */
export interface Typeset {
  readonly outline: readonly PathSegment[];
  readonly box: Rect;
  /** The characters that the font lacks, each once. A hollow box stands for them. */
  readonly missing: readonly string[];
}

interface Line {
  readonly glyphs: readonly { readonly glyph: Glyph; readonly x: number }[];
  readonly width: number;
}

function setLine(text: string, font: Font, style: OptionValues, missing: Set<string>): Line {
  const [size, spacing] = [Number(style.size), Number(style.spacing)];
  let [pen, before] = [0, ''];
  const glyphs = clustersOf(text).map((cluster) => {
    const glyph = clusterGlyph(font, cluster) ?? MISSING_GLYPH;
    if (glyph === MISSING_GLYPH) missing.add(cluster);
    const [letter] = cluster.normalize('NFC');
    const x = before ? pen + spacing + (style.kerning ? size * font.kerning(before, letter) : 0) : 0;
    [pen, before] = [x + size * glyph.advance, letter];
    return { glyph, x };
  });
  return { glyphs, width: Math.max(0, pen) };
}

const count = (value: number): string => value.toLocaleString('en');

/** `style` has the values of `textOptions`. Each line starts on a whole pixel. Throws a RangeError past a limit. */
export function typeset(text: string, font: Font, style: OptionValues): Typeset {
  const { length } = [...text];
  if (length > MOST_CHARACTERS)
    throw new RangeError(
      `${count(length)} characters is past the limit of ${count(MOST_CHARACTERS)} in a text`,
    );
  const size = Number(style.size);
  const missing = new Set<string>();
  const lines = text.split(/\r\n|[\n\r]/).map((line) => setLine(line, font, style, missing));
  const segments = lines
    .flatMap(({ glyphs }) => glyphs)
    .reduce((sum, { glyph }) => sum + glyph.outline.length, 0);
  if (segments > LIMITS.segments)
    throw new RangeError(`The text is past the limit of ${count(LIMITS.segments)} path segments`);

  const ascent = Math.round(size * font.ascent);
  const height = ascent + Math.round(size * font.descent);
  const pitch = Math.max(0, height + Math.round(size * font.lineGap) + Number(style.leading));
  const share = style.align === 'right' ? 1 : style.align === 'center' ? 0.5 : 0;
  const startOf = (width: number): number => 0 - Math.round(width * share);
  const outline = lines.flatMap(({ glyphs, width }, row) =>
    glyphs.flatMap(({ glyph, x: pen }) =>
      mapSegments(glyph.outline, ({ x, y }): Point => ({
        x: startOf(width) + pen + size * x,
        y: ascent + row * pitch + size * y,
      })),
    ),
  );
  const width = Math.max(...lines.map((line) => line.width));
  const box = {
    x: startOf(width),
    y: 0,
    width: Math.ceil(width),
    height: height + (lines.length - 1) * pitch,
  };
  return { outline, box, missing: [...missing] };
}

const MOST_NAMED = 4;

/** Names the characters that a font lacks, if it lacks any. */
export function missingMessage({ missing }: Typeset, { name }: Font): string | undefined {
  const code = (character: string): string =>
    `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const named = missing
    .slice(0, MOST_NAMED)
    .map((cluster) => `“${cluster}” (${[...cluster].map(code).join(' ')})`);
  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
  return missing.length > 0 ? `The font ${name} has no glyph for ${named.join(', ')}${more}.` : undefined;
}
