import type { Sink } from '../algorithm.js';
import type { RepeatFilter } from './repeat-filter.js';

const ROOM = 8192;
/** A row with more entries than this is not sorted by insertion. */
const FEW = 24;
const FAR = 2 ** 29;

/** Entries of a column and a value, added in any order and read back a row at a time. */
export class RowLists {
  count = 0;
  /** Where the entries lie, once they are linked. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** The row that was read last. */
  columns = new Int32Array(FEW);
  values = new Float64Array(FEW);
  /** Each entry's column, then its row, which `link` replaces with the row's entry before it. */
  private places = new Int32Array(2 * ROOM);
  private entries = new Float64Array(ROOM);
  private lastInRow = new Int32Array(ROOM);

  clear(): void {
    if (this.entries.length > 64 * ROOM)
      [this.places, this.entries] = [new Int32Array(2 * ROOM), new Float64Array(ROOM)];
    this.count = 0;
  }

  add(x: number, y: number, value: number): void {
    if (this.count === this.entries.length) this.grow();
    const at = this.count++;
    this.places[2 * at] = x;
    this.places[2 * at + 1] = y;
    this.entries[at] = value;
  }

  /** Takes the entries as pixels, gives `sink` those that came only once, and keeps the rest. */
  sift(repeats: RepeatFilter, sink: Sink): void {
    const { places, entries, count } = this;
    this.count = 0;
    for (let at = 0; at < count; at++) {
      const x = places[2 * at];
      const y = places[2 * at + 1];
      if (repeats.mayRepeat(x, y)) this.add(x, y, entries[at]);
      else sink.pixel(x, y, entries[at]);
    }
  }

  /** Ends the adding. */
  link(): void {
    const { places, count } = this;
    let [left, top, right, bottom] = [FAR, FAR, -FAR, -FAR];
    for (let at = 0; at < 2 * count; at += 2) {
      left = Math.min(left, places[at]);
      right = Math.max(right, places[at]);
      top = Math.min(top, places[at + 1]);
      bottom = Math.max(bottom, places[at + 1]);
    }
    [this.left, this.top, this.right, this.bottom] = [left, top, right, bottom];
    const rows = Math.max(0, bottom - top + 1);
    if (rows > this.lastInRow.length) this.lastInRow = new Int32Array(rows);
    const lastInRow = this.lastInRow.fill(-1, 0, rows);
    for (let at = 0; at < count; at++) {
      const row = places[2 * at + 1] - top;
      places[2 * at + 1] = lastInRow[row];
      lastInRow[row] = at;
    }
  }

  /** The row's last entry, or −1. */
  lastIn(y: number): number {
    return y < this.top || y > this.bottom ? -1 : this.lastInRow[y - this.top];
  }

  /** The entry of the same row before this one, or −1. */
  before(at: number): number {
    return this.places[2 * at + 1];
  }

  columnAt(at: number): number {
    return this.places[2 * at];
  }

  valueAt(at: number): number {
    return this.entries[at];
  }

  /** Puts the row in `columns` and `values`, from left to right, and tells how long it is. */
  readSorted(y: number): number {
    let length = 0;
    for (let at = this.lastIn(y); at >= 0; at = this.before(at)) {
      if (length === this.columns.length) this.widen();
      this.columns[length] = this.columnAt(at);
      this.values[length++] = this.valueAt(at);
    }
    if (length > FEW) return this.sortMany(length);
    const { columns, values } = this;
    for (let i = 1; i < length; i++) {
      const column = columns[i];
      const value = values[i];
      let to = i;
      for (; to > 0 && columns[to - 1] > column; to--) {
        columns[to] = columns[to - 1];
        values[to] = values[to - 1];
      }
      columns[to] = column;
      values[to] = value;
    }
    return length;
  }

  private sortMany(length: number): number {
    const { columns, values } = this;
    const unsorted = values.slice(0, length);
    // Column and index in one number let the typed array sort without calling back.
    for (let i = 0; i < length; i++) values[i] = columns[i] * 2 ** 28 + i;
    values.subarray(0, length).sort();
    for (let i = 0; i < length; i++) {
      columns[i] = Math.floor(values[i] / 2 ** 28);
      values[i] = unsorted[values[i] - columns[i] * 2 ** 28];
    }
    return length;
  }

  private grow(): void {
    const { places, entries } = this;
    (this.places = new Int32Array(2 * places.length)).set(places);
    (this.entries = new Float64Array(2 * entries.length)).set(entries);
  }

  private widen(): void {
    const { columns, values } = this;
    (this.columns = new Int32Array(2 * columns.length)).set(columns);
    (this.values = new Float64Array(2 * values.length)).set(values);
  }
}
