import type { RowWriter } from '../runs/row-writer.js';

/** Coverage is rounded to billionths, so that the order of the sums, and so the clip, leaves no mark on it. */
const PARTS = 1e9;

/** One row of pixels that edges are added to. Each cell holds how much more is covered than in the cell before. */
export class AreaRow {
  private cells = new Float64Array(4096);
  private first = 0;
  private last = 0;

  /** Only these columns are worked out. */
  start(first: number, last: number): this {
    if (last - first + 2 > this.cells.length) this.cells = new Float64Array(last - first + 2);
    else this.cells.fill(0, 0, last - first + 2);
    this.first = first | 0;
    this.last = last | 0;
    return this;
  }

  /** Inks all to the right of a straight edge that spans `height` of the row. A negative height takes ink away. */
  addEdge(fromX: number, toX: number, height: number): void {
    const { cells } = this;
    const width = this.last - this.first + 1;
    const low = (fromX < toX ? fromX : toX) + 0.5;
    const high = (fromX < toX ? toX : fromX) + 0.5;
    const lowColumn = Math.floor(low) | 0;
    if (high > lowColumn + 1) return this.addShallowEdge(low, high, height);
    const cell = lowColumn - this.first;
    if (cell < 0) cells[0] += height;
    else if (cell < width) {
      const after = height * ((low + high) / 2 - lowColumn);
      cells[cell] += height - after;
      cells[cell + 1] += after;
    }
  }

  private addShallowEdge(low: number, high: number, height: number): void {
    const { cells, first } = this;
    const rise = height / (high - low);
    if (low < first) cells[0] += rise * (Math.min(high, first) - low);
    for (let x = Math.max(Math.floor(low) | 0, first); x < high && x <= this.last; x++) {
      const from = low > x ? low - x : 0;
      const to = high < x + 1 ? high - x : 1;
      const part = rise * (to - from);
      const after = (part * (from + to)) / 2;
      cells[x - first] += part - after;
      cells[x - first + 1] += after;
    }
  }

  /** Gives out and clears the columns from `left` to `right`. `coverage` is that of the column before them. */
  flush(left: number, right: number, coverage: number, writer: RowWriter): void {
    const { cells, first } = this;
    for (let x = left; x <= right; x++) {
      coverage += cells[x - first];
      cells[x - first] = 0;
      writer.put(x, ((coverage * PARTS + 0.5) | 0) / PARTS);
    }
    cells[right + 1 - first] = 0;
  }
}
