import type { RowWriter } from '../runs/row-writer.js';
import type { Chain } from './outline.js';

/** Coverage is rounded to billionths, so that the order of the sums, and so the clip, leaves no mark on it. */
const PARTS = 1e9;

/** One row of pixels that edges are added to. Each cell holds how much more is covered than in the cell before. */
export class AreaRow {
  private cells = new Float64Array(4096);
  private first = 0;
  private last = 0;

  /** Only these columns are worked out. */
  start(first: number, last: number): this {
    if (last - first + 3 > this.cells.length) this.cells = new Float64Array(last - first + 3);
    this.first = first | 0;
    this.last = last | 0;
    this.clear();
    return this;
  }

  /** Inks all to the right of a straight edge that spans `height` of the row. A negative height takes ink away. */
  addEdge(fromX: number, toX: number, height: number): void {
    const { cells } = this;
    const width = Math.abs(toX - fromX);
    const middle = (fromX + toX) / 2 + 0.5;
    const column = Math.floor(middle - width / 2) | 0;
    if (width > 1 || column < this.first || column > this.last)
      return this.addAnyEdge(middle - width / 2, middle + width / 2, height);
    // It lies in this column and perhaps the next. Which of the two is not asked, since no processor could foresee it.
    const past = middle + width / 2 - column - 1;
    const overhang = (past + Math.abs(past)) / 2;
    const third = (height * overhang * overhang) / (2 * width + 1e-15);
    const after = height * (middle - column);
    const cell = column - this.first;
    cells[cell] += height - after + third;
    cells[cell + 1] += after - 2 * third;
    cells[cell + 2] += third;
  }

  private addAnyEdge(low: number, high: number, height: number): void {
    const { cells, first } = this;
    if (low < first && high <= first) cells[0] += height;
    if (high <= first || low >= this.last + 1) return;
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

  /** Gives the row out and clears it. Edges lie only where the chains do, which are in order of their left ends. */
  write(chains: readonly Chain[], count: number, writer: RowWriter): void {
    const { cells, first, last } = this;
    let coverage = 0;
    let x = first;
    for (let i = 0; i < count; i++) {
      const left = Math.floor(chains[i].left + 0.5) | 0;
      if (left > last) break;
      if (left > x) {
        coverage = coverage + cells[x - first] > 0.5 ? 1 : 0;
        cells[x - first] = 0;
        writer.hold(x, coverage === 1);
        x = left;
      }
      for (const right = Math.min(Math.floor(chains[i].right + 0.5) | 0, last); x <= right; x++) {
        coverage += cells[x - first];
        cells[x - first] = 0;
        writer.put(x, ((coverage * PARTS + 0.5) | 0) / PARTS);
      }
    }
    if (x <= last) writer.hold(x, coverage + cells[x - first] > 0.5);
    cells[x - first] = 0;
    writer.hold(last + 1, false);
  }

  /** Drops the edges that were added. */
  clear(): void {
    this.cells.fill(0, 0, this.last - this.first + 3);
  }
}
