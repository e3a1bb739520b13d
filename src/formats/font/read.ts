import * as opentype from 'opentype.js';
import type { PathSegment } from '../../raster/path/segment.js';
import type { Font, Glyph } from '../../text/font.js';
import { corrupt, FormatError } from '../format-error.js';
import { oneLine } from '../text.js';
import { pairKerning } from './kerning.js';
import { joinTables, readTables, viewOf, type FontTables } from './tables.js';

const NEEDED = ['cmap', 'head', 'hhea', 'hmtx', 'maxp', 'name'];
/** The parser is shown no others, so it cannot trip over what we do not use. */
const PARSED = [...NEEDED, 'post', 'glyf', 'loca', 'CFF ', 'CFF2', 'fvar', 'kern'];
const CODE_POINTS = 0x110000;

/** Node sees the package as CommonJS, and a bundler as a module. */
const { parse } = 'default' in opentype ? (opentype.default as typeof opentype) : opentype;

/** The parser makes an entry for every character of every range, however long it is. */
function checkCharacterRanges(cmap: DataView): void {
  const subtables = Array.from({ length: cmap.getUint16(2) }, (_, index) => cmap.getUint32(8 + 8 * index));
  for (const at of new Set(subtables)) {
    if (![12, 13].includes(cmap.getUint16(at))) continue;
    for (let group = 0, total = 0; group < cmap.getUint32(at + 12); group++) {
      total += 1 + Math.abs(cmap.getUint32(at + 20 + 12 * group) - cmap.getUint32(at + 16 + 12 * group));
      if (total > CODE_POINTS) throw new RangeError('it maps more characters than there are');
    }
  }
}

function segmentOf(command: opentype.PathCommand, em: number): PathSegment {
  const { type, x1, y1, x2, y2, x, y } = command as { type: PathSegment['command'] } & Record<string, number>;
  const points = [
    [x1, y1],
    [x2, y2],
    [x, y],
  ].filter(([across]) => across !== undefined);
  return { command: type, points: points.map(([across, up]) => ({ x: across / em, y: -up / em })) };
}

/** Gives `fallback` where the font turns out to be damaged: a glyph is read only when it is first used. */
function attempt<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function nameOf({ names }: opentype.Font): string {
  const platforms = Object.values(names) as Partial<opentype.FontNames>[];
  const found = platforms.map(({ fullName, fontFamily }) => fullName ?? fontFamily).find(Boolean) ?? {};
  return oneLine(found.en ?? Object.values(found)[0] ?? '').slice(0, 80);
}

function fontOf(tables: FontTables): Font {
  checkCharacterRanges(viewOf(tables.get('cmap') as Uint8Array));
  const parsed = parse(joinTables(new Map([...tables].filter(([tag]) => PARSED.includes(tag)))));
  const em = parsed.unitsPerEm;
  if (!(em >= 16)) throw new RangeError(`it has ${em} units to the em`);
  const gpos = tables.get('GPOS');
  const kern = (gpos && pairKerning(gpos)) ?? ((left, right) => parsed.getKerningValue(left, right));
  const indexOf = (character: string): number => parsed.charToGlyphIndex(character) ?? 0;

  function glyphAt(index: number): Glyph | undefined {
    const { advanceWidth = 0, path } = parsed.glyphs.get(index);
    const outline = path.commands.map((command) => segmentOf(command, em));
    const isSound = outline.every(({ points }) => points.every(({ x, y }) => Math.hypot(x, y) < 64));
    return isSound ? { advance: advanceWidth / em, outline } : undefined;
  }

  const glyphs = new Map<number, Glyph | undefined>([[0, undefined]]);
  return {
    name: nameOf(parsed),
    ascent: parsed.ascender / em,
    descent: Math.abs(parsed.descender) / em,
    lineGap: Math.max(0, viewOf(tables.get('hhea') as Uint8Array).getInt16(8)) / em,
    glyphOf(character) {
      const index = indexOf(character);
      if (!glyphs.has(index))
        glyphs.set(
          index,
          attempt(() => glyphAt(index), undefined),
        );
      return glyphs.get(index);
    },
    kerning: (left, right) => attempt(() => kern(indexOf(left), indexOf(right)) / em, 0),
  };
}

/** Reads a TTF, OTF or WOFF file. Throws an error that names the cause if it cannot. The name is empty if it has none. */
export function readFont(bytes: Uint8Array): Font {
  const tables = readTables(bytes, [...PARSED, 'GPOS']);
  if (!['glyf', 'CFF ', 'CFF2'].some((tag) => tables.has(tag)))
    throw new FormatError('The font has no outlines. Fonts of bitmaps alone are not supported');
  const lacking = NEEDED.find((tag) => !tables.has(tag));
  if (lacking) throw corrupt('font', `it has no ${lacking} table`);
  try {
    return fontOf(tables);
  } catch (error) {
    const { message } = error as Error;
    const isOverrun = error instanceof TypeError || /bounds/i.test(message);
    throw corrupt('font', isOverrun ? 'its tables do not fit together' : oneLine(message).slice(0, 120));
  }
}
