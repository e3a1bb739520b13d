import { layerTree, type LayerNode } from './layer-tree.js';
import type { TreePlace } from './layers.js';
import type { Structure } from '../structure.js';

/** A line of the timeline. */
export type LayerRow = LayerNode & { readonly depth: number };

/** Topmost first, each group before what it holds, and without what is folded away. */
export function layerRows(structure: Pick<Structure, 'layers' | 'groups'>): LayerRow[] {
  const rowsOf = (nodes: readonly LayerNode[], depth: number): LayerRow[] =>
    nodes
      .toReversed()
      .flatMap((node) => [
        { ...node, depth },
        ...(node.children && !node.item.folded ? rowsOf(node.children, depth + 1) : []),
      ]);
  return rowsOf(layerTree(structure), 0);
}

export const rowIndexOf = (rows: readonly LayerRow[], id: number): number =>
  rows.findIndex(({ item }) => item.id === id);

/** The ids of the rows from one index to another. A group is left out if only some of its rows are among them. */
export function itemsBetween(rows: readonly LayerRow[], a: number, b: number): number[] {
  const [first, last] = [Math.min(a, b), Math.max(a, b)];
  const isCutShort = ({ depth }: LayerRow, index: number): boolean =>
    index < last &&
    last + 1 < rows.length &&
    rows.slice(index + 1, last + 2).every((row) => row.depth > depth);
  return rows.slice(first, last + 1).flatMap((row, at) => (isCutShort(row, first + at) ? [] : row.item.id));
}

/** Where layers go that move one row up (1) or down (−1): past a neighbour, into an open group, or out of their own. */
export function placeOneRowOn(
  structure: Structure,
  ids: readonly number[],
  by: number,
): TreePlace | undefined {
  const rows = layerRows(structure);
  const chosen = rows.filter(({ item }) => ids.includes(item.id));
  const depth = Math.min(...chosen.map((row) => row.depth));
  const outermost = chosen.filter((row) => row.depth === depth);
  const moved = by > 0 ? outermost.at(0) : outermost.at(-1);
  if (!moved || chosen.some((row) => !row.children && row.item.background)) return undefined;
  const { parent } = moved.item;
  const siblings = rows.filter(({ item }) => item.parent === parent);
  const next: LayerRow | undefined = siblings[siblings.indexOf(moved) - by];
  const side = by > 0 ? 'above' : 'below';
  if (!next) return parent === undefined ? undefined : { id: parent, side };
  if (!next.children) return next.item.background ? undefined : { id: next.item.id, side };
  if (next.item.folded) return { id: next.item.id, side };
  return by > 0 && next.children.length > 0
    ? { id: next.children[0].item.id, side: 'below' }
    : { id: next.item.id, side: 'inside' };
}
