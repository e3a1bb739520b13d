import { rgba, type Color } from '../../pixels/color.js';
import { sampleAt } from '../binary/packed-samples.js';
import { GREY, GREY_ALPHA, INDEXED, RGB, RGBA } from './chunks.js';
import type { Row } from './filters.js';

export interface PixelLayout {
  readonly colorType: number;
  readonly depth: number;
  /** The stored samples of the one colour that is transparent, for grey and RGB. */
  readonly key: readonly number[];
}

/** Fills `colors` from one unfiltered row. */
type RowReader = (row: Row, colors: Uint32Array) => void;

function throughTable(table: readonly Color[], depth: number): RowReader {
  const lookup = Uint32Array.from(table);
  return ({ bytes: row }, colors) => {
    for (let x = 0; x < colors.length; x++) colors[x] = lookup[sampleAt(row, x, depth)];
  };
}

/** An indexed row gives its indices in place of colours. */
export function rowReader({ colorType, depth, key }: PixelLayout): RowReader {
  if (colorType === INDEXED) return throughTable([...Array(256).keys()], depth);
  if (colorType === GREY && depth <= 8) {
    const greys = Array.from({ length: 2 ** depth }, (_, sample) => {
      const level = (sample * 255) / (2 ** depth - 1);
      return rgba(level, level, level, sample === key[0] ? 0 : 255);
    });
    return throughTable(greys, depth);
  }
  if (colorType === RGBA && depth === 8) {
    return ({ words }, colors) => colors.set(words);
  }
  if (colorType === RGB && depth === 8 && key.length === 0) {
    return ({ bytes: row }, colors) => {
      for (let x = 0, at = 0; x < colors.length; x++, at += 3)
        colors[x] = rgba(row[at], row[at + 1], row[at + 2]);
    };
  }

  const isGrey = colorType === GREY || colorType === GREY_ALPHA;
  const hasAlpha = colorType === GREY_ALPHA || colorType === RGBA;
  const [keyRed, keyGreen, keyBlue] = isGrey ? [key[0], key[0], key[0]] : key;
  const level = (sample: number): number => (depth === 8 ? sample : Math.round(sample / 257));
  return ({ bytes: row }, colors) => {
    let at = 0;
    const next = (): number => (depth === 8 ? row[at++] : (row[at++] << 8) | row[at++]);
    for (let x = 0; x < colors.length; x++) {
      const r = next();
      const g = isGrey ? r : next();
      const b = isGrey ? r : next();
      const keyed = r === keyRed && g === keyGreen && b === keyBlue;
      colors[x] = rgba(level(r), level(g), level(b), hasAlpha ? level(next()) : keyed ? 0 : 255);
    }
  };
}
