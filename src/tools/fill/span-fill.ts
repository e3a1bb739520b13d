export interface Grid {
  readonly cells: Int32Array | Uint8Array;
  readonly width: number;
  readonly height: number;
  /** The bits by which cells are compared. All of them, unless given. */
  readonly bits?: number;
}

/** Numbers kept for each run that is still to be searched: its ends, its row and the way it was reached. */
const ENTRY = 4;

let stack = new Int32Array(1024 * ENTRY);

function push(size: number, left: number, right: number, y: number, dy: number): number {
  if (size === stack.length) {
    const grown = new Int32Array(2 * size);
    grown.set(stack);
    stack = grown;
  }
  stack[size] = left;
  stack[size + 1] = right;
  stack[size + 2] = y;
  stack[size + 3] = dy;
  return size + ENTRY;
}

/** Shorter runs are written by a loop, which beats the call to `fill`. */
const LONG_RUN = 32;

/**
 * Scan-line seed fill: sets the cells that equal the one at (x, y), and are connected to it, to `value`.
 * A run searches the row ahead of it, and the row behind only where it overhangs the run it came from.
 */
export function fillSpans(
  grid: Grid,
  x: number,
  y: number,
  value: number,
  diagonal: boolean,
  onSpan?: (left: number, right: number, y: number) => void,
): void {
  const { cells, width, height } = grid;
  const bits = (grid.bits ?? ~0) | 0;
  const old = cells[y * width + x] & bits;
  if (old === (value & bits)) return;
  const reach = diagonal ? 1 : 0;
  // The seed has no run behind it, which a direction of 0 stands for.
  let size = push(0, x, x, y, 0);
  while (size > 0) {
    size -= ENTRY;
    const from = stack[size];
    const to = stack[size + 1];
    const row = stack[size + 2];
    const dy = stack[size + 3];
    const start = row * width;
    const end = start + width;
    const margin = dy === 0 ? 0 : reach;
    const last = start + Math.min(to + margin, width - 1);
    for (let at = start + Math.max(from - margin, 0); at <= last; at++) {
      if ((cells[at] & bits) !== old) continue;
      let first = at;
      while (first > start && (cells[first - 1] & bits) === old) first--;
      at = endOfRun(cells, at + 1, end, old, bits);
      if (at - first >= LONG_RUN) cells.fill(value, first, at);
      else for (let cell = first; cell < at; cell++) cells[cell] = value;
      const left = first - start;
      const right = at - 1 - start;
      onSpan?.(left, right, row);
      const ahead = dy || 1;
      if (row + ahead >= 0 && row + ahead < height) size = push(size, left, right, row + ahead, ahead);
      if (dy === 0) {
        if (row > 0) size = push(size, left, right, row - 1, -1);
        continue;
      }
      // The cells on either side of the run behind are known not to match.
      if (left - reach < from - 1) size = push(size, left, from - 2 + reach, row - dy, -dy);
      if (right + reach > to + 1) size = push(size, to + 2 - reach, right, row - dy, -dy);
    }
  }
}

function endOfRun(cells: Grid['cells'], at: number, end: number, old: number, bits: number): number {
  if (at === end || (cells[at] & bits) !== old) return at;
  while (
    at + 4 <= end &&
    (((cells[at] ^ old) | (cells[at + 1] ^ old) | (cells[at + 2] ^ old) | (cells[at + 3] ^ old)) & bits) === 0
  )
    at += 4;
  while (at < end && (cells[at] & bits) === old) at++;
  return at;
}
