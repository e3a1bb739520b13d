import { mapSegments, type PathSegment } from '../raster/path/segment.js';

// Lengths are in ems. A glyph's origin is on the baseline, and y runs down.

export interface Glyph {
  readonly advance: number;
  /** Filled by the nonzero rule. */
  readonly outline: readonly PathSegment[];
}

export interface Font {
  readonly name: string;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** For a pixel font, the size at which one of its pixels is one of the picture's. */
  readonly ownSize?: number;
  /** `character` is one code point. */
  glyphOf(character: string): Glyph | undefined;
  kerning(left: string, right: string): number;
}

/**
 * One pixel font from files that each hold some of its characters. Every length is put on the font's own grid, which
 * some outlines miss by a hair or, in an accent, by half a pixel.
 */
export function pixelFont(name: string, ownSize: number, parts: readonly Font[]): Font {
  const snap = (length: number): number => Math.floor(length * ownSize + 0.49) / ownSize;
  const glyphs = new Map<string, Glyph | undefined>();
  function snapped(character: string): Glyph | undefined {
    const glyph = parts.map((part) => part.glyphOf(character)).find(Boolean);
    const outline = mapSegments(glyph?.outline ?? [], ({ x, y }) => ({ x: snap(x), y: snap(y) }));
    return glyph && { advance: snap(glyph.advance), outline };
  }
  const [first] = parts;
  return {
    name,
    ownSize,
    ascent: snap(first.ascent),
    descent: snap(first.descent),
    lineGap: snap(first.lineGap),
    glyphOf: (character) => glyphs.get(character) ?? glyphs.set(character, snapped(character)).get(character),
    kerning: (left, right) => snap(first.kerning(left, right)),
  };
}
