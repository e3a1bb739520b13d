import type { Rect } from '../../pixels/rect.js';
import type { Sink } from '../algorithm.js';
import { columnsOf, within, type Range } from '../range.js';
import { RowWriter } from '../runs/row-writer.js';
import { sortByKey } from '../runs/sort-by-key.js';
import { AreaRow } from './area-row.js';
import type { Chain, Outline } from './outline.js';
import { scanSteadyRows } from './steady-rows.js';
import { untangle } from './untangle.js';
import { isInked } from './winding.js';

const row = new AreaRow();

const xAt = (xs: Float64Array, ys: Float64Array, from: number, to: number, y: number): number =>
  xs[from] + ((y - ys[from]) * (xs[to] - xs[from])) / (ys[to] - ys[from]);

/** Moves a chain into the row from `top` down, and finds how far left and right it goes there. */
function enterRow({ xs, ys }: Outline, chain: Chain, top: number): void {
  const { step, last } = chain;
  let { at } = chain;
  while (ys[at + step] <= top) at += step;
  chain.at = at;
  let x = ys[at] >= top ? xs[at] : Number.isNaN(chain.exitX) ? xAt(xs, ys, at, at + step, top) : chain.exitX;
  let left = (chain.entryX = x);
  let right = x;
  for (; at !== last && ys[at] < top + 1; at += step) {
    x = ys[at + step] > top + 1 ? xAt(xs, ys, at, at + step, top + 1) : xs[at + step];
    if (x < left) left = x;
    if (x > right) right = x;
  }
  chain.exitX = x;
  chain.key = chain.left = left;
  chain.right = right;
}

/** Adds a chain that runs right through the row, with ink on the side that `sign` says. */
function addChain({ xs, ys }: Outline, { at, step, entryX, exitX }: Chain, top: number, sign: number): void {
  for (let x = entryX, y = top; y < top + 1; at += step) {
    const leaves = ys[at + step] >= top + 1;
    const nextX = leaves ? exitX : xs[at + step];
    const nextY = leaves ? top + 1 : ys[at + step];
    row.addEdge(x, nextX, sign * (nextY - y));
    x = nextX;
    y = nextY;
  }
}

/** Whether the chains all run right through the row, each to the left of the next. Most do. */
function keepApart(
  { xs, ys }: Outline,
  chains: readonly Chain[],
  from: number,
  to: number,
  top: number,
): boolean {
  let entryEnd = -Infinity;
  let exitEnd = -Infinity;
  for (let i = from; i < to; i++) {
    const { at: first, step, entryX, exitX } = chains[i];
    if (chains[i].top > top || chains[i].bottom < top + 1) return false;
    let bow = 0; // How far it strays from the straight way through.
    for (let at = first + step; ys[at] < top + 1; at += step) {
      const off = Math.abs(xs[at] - entryX - (ys[at] - top) * (exitX - entryX));
      if (off > bow) bow = off;
    }
    if (entryX - bow < entryEnd || exitX - bow < exitEnd) return false;
    entryEnd = entryX + bow;
    exitEnd = exitX + bow;
  }
  return true;
}

function addCluster(
  outline: Outline,
  chains: readonly Chain[],
  from: number,
  to: number,
  top: number,
  winding: number,
): void {
  if (to - from > 1 && !keepApart(outline, chains, from, to, top))
    return untangle(outline, chains.slice(from, to), top, winding, row);
  let inked = isInked(winding, outline.rule);
  for (let i = from; i < to; i++) {
    winding += chains[i].turn;
    if (isInked(winding, outline.rule) === inked) continue;
    inked = !inked;
    addChain(outline, chains[i], top, inked ? 1 : -1);
  }
}

/** `chains` are in order of their left ends. Those that overlap make a cluster, and between clusters all is even. */
function addClusters(
  outline: Outline,
  chains: readonly Chain[],
  count: number,
  top: number,
  { first, last }: Range,
): void {
  const { rule } = outline;
  let winding = 0;
  for (let i = 0; i < count && chains[i].left < last + 0.5;) {
    let right = chains[i].right;
    const start = i;
    let turns = winding;
    for (; i < count && chains[i].left <= right; i++) {
      const chain = chains[i];
      if (chain.right > right) right = chain.right;
      if (chain.top <= top) turns += chain.turn;
    }
    if (right >= first - 0.5) addCluster(outline, chains, start, i, top, winding);
    else row.addEdge(right, right, Number(isInked(turns, rule)) - Number(isInked(winding, rule)));
    winding = turns;
  }
}

/** Gives each pixel the exact part of its square that the outline inks, row by row from the left. */
export function scanOutline(outline: Outline, clip: Rect, sink: Sink): void {
  const waiting = outline.chains.filter(
    ({ top, bottom }) => bottom > clip.y - 0.5 && top < clip.y + clip.height - 0.5,
  );
  const columns = within(columnsOf(clip), outline.left - 1, outline.right + 1);
  if (waiting.length === 0 || columns.first > columns.last) return;
  waiting.sort((a, b) => a.top - b.top);
  row.start(columns.first, columns.last);
  const writer = new RowWriter(sink);
  const active: Chain[] = [];
  let count = 0;
  let next = 0;
  for (let y = Math.max(clip.y, Math.floor(waiting[0].top + 0.5)) | 0; y < clip.y + clip.height; y++) {
    const top = y - 0.5;
    while (next < waiting.length && waiting[next].top < top + 1) active[count++] = waiting[next++];
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (active[i].bottom <= top) continue;
      enterRow(outline, active[i], top);
      if (kept++ < i) active[kept - 1] = active[i];
    }
    count = kept;
    if (count === 0 && next === waiting.length) break;
    sortByKey(active, count);
    writer.startRow(y);
    addClusters(outline, active, count, top, columns);
    row.write(active, count, writer);
    const nextTop = Math.min(waiting[next]?.top ?? Infinity, clip.y + clip.height - 0.5);
    y = scanSteadyRows(outline, active, count, y, nextTop, row, writer);
  }
}
