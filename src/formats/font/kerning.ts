import { viewOf } from './tables.js';

// Pair kerning from the GPOS table. opentype.js misses it when it lies in extension lookups, as in most large fonts,
// or under any script but the default one.

/** In font units, by the indices of two glyphs. */
type PairKerning = (left: number, right: number) => number;

const PAIR_LOOKUP = 2;
const EXTENSION_LOOKUP = 9;
const X_ADVANCE = 4;
const KERN = 0x6b65726e;
/** Far more than real fonts have. It bounds the work that a damaged one can ask for. */
const MOST_SUBTABLES = 1024;

const times = (count: number): number[] => [...Array(count).keys()];

/** Bytes of a value record that has the fields in `format`. */
const sizeOf = (format: number): number => 2 * format.toString(2).replaceAll('0', '').length;

class PositionTable {
  constructor(private readonly view: DataView) {}

  private word(at: number): number {
    return this.view.getUint16(at);
  }

  /** Where the record of `glyph` is, in a list that starts with its count and is sorted by glyph. A range has its last glyph at `end`. */
  private find(list: number, size: number, glyph: number, end = 0): number | undefined {
    for (let low = 0, high = this.word(list) - 1; low <= high;) {
      const middle = (low + high) >> 1;
      const at = list + 2 + middle * size;
      if (glyph < this.word(at)) high = middle - 1;
      else if (glyph > this.word(at + end)) low = middle + 1;
      else return at;
    }
  }

  private coverageIndex(table: number, glyph: number): number | undefined {
    const isList = this.word(table) === 1;
    const at = isList ? this.find(table + 2, 2, glyph) : this.find(table + 2, 6, glyph, 2);
    return at && (isList ? (at - table - 4) / 2 : this.word(at + 4) + glyph - this.word(at));
  }

  private classOf(table: number, glyph: number): number {
    if (this.word(table) === 1) {
      const index = glyph - this.word(table + 2);
      return index >= 0 && index < this.word(table + 4) ? this.word(table + 6 + 2 * index) : 0;
    }
    const at = this.find(table + 2, 6, glyph, 2);
    return at ? this.word(at + 4) : 0;
  }

  /** Undefined if the subtable says nothing of the pair. */
  adjustment(subtable: number, left: number, right: number): number | undefined {
    const linked = (field: number): number => subtable + this.word(subtable + field);
    const index = this.coverageIndex(linked(2), left);
    if (index === undefined) return undefined;
    const format = this.word(subtable + 4);
    const size = sizeOf(format) + sizeOf(this.word(subtable + 6));
    const advanceIn = (record: number): number =>
      format & X_ADVANCE ? this.view.getInt16(record + sizeOf(format & (X_ADVANCE - 1))) : 0;
    if (this.word(subtable) === 1) {
      const pair = this.find(linked(10 + 2 * index), 2 + size, right);
      return pair && advanceIn(pair + 2);
    }
    const cell = this.classOf(linked(8), left) * this.word(subtable + 14) + this.classOf(linked(10), right);
    return advanceIn(subtable + 16 + cell * size);
  }

  /** For each lookup of a `kern` feature, where its pair subtables are. */
  kernLookups(): number[][] {
    const [features, lookups] = [this.word(6), this.word(8)];
    const indices = times(Math.min(this.word(features), MOST_SUBTABLES)).flatMap((index) => {
      const record = features + 2 + 6 * index;
      const feature = features + this.word(record + 4);
      const count =
        this.view.getUint32(record) === KERN ? Math.min(this.word(feature + 2), MOST_SUBTABLES) : 0;
      return times(count).map((at) => this.word(feature + 4 + 2 * at));
    });
    let room = MOST_SUBTABLES;
    return [...new Set(indices)].map((index) => {
      const lookup = lookups + this.word(lookups + 2 + 2 * index);
      const count = Math.min(this.word(lookup + 4), room);
      room -= count;
      return times(count).flatMap((at) => {
        const subtable = lookup + this.word(lookup + 6 + 2 * at);
        if (this.word(lookup) === PAIR_LOOKUP) return subtable;
        const extendsPairs =
          this.word(lookup) === EXTENSION_LOOKUP && this.word(subtable + 2) === PAIR_LOOKUP;
        return extendsPairs ? subtable + this.view.getUint32(subtable + 4) : [];
      });
    });
  }
}

/** Undefined if the table holds no kerning. It and its result throw a RangeError where the table is damaged. */
export function pairKerning(gpos: Uint8Array): PairKerning | undefined {
  const table = new PositionTable(viewOf(gpos));
  const lookups = table.kernLookups().filter((subtables) => subtables.length > 0);
  if (lookups.length === 0) return undefined;
  // Scripts have lookups of their own that may repeat a pair, so the first that moves it counts.
  return (left, right) => {
    for (const subtables of lookups) {
      let found: number | undefined;
      for (const subtable of subtables) found ??= table.adjustment(subtable, left, right);
      if (found) return found;
    }
    return 0;
  };
}
