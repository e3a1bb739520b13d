import { copyCelPairs, withoutCels } from '../frames/cels.js';
import { layerTree, withLayerTree, type LayerNode } from './layer-tree.js';
import { checkLimits } from '../checks/limits.js';
import { nextId } from '../lists.js';
import { newLayer, type Picture } from '../picture.js';
import { layersIn } from '../frames/range.js';
import type { Group, Layer, TreeItem } from '../structure.js';

// Every change of order goes by way of the tree, so a group's layers stay next to each other.

/** Beside a layer or group, or at the top of a group. */
export interface TreePlace {
  readonly id: number;
  readonly side: 'above' | 'below' | 'inside';
}

type Tree = readonly LayerNode[];

/** Puts in each node's stead what `replace` gives for it, children first. */
const rewritten = (tree: Tree, replace: (node: LayerNode) => LayerNode | Tree): Tree =>
  tree.flatMap((node) =>
    replace(node.children ? { item: node.item, children: rewritten(node.children, replace) } : node),
  );

/** The nodes with these ids, bottom first, but for those inside another of them. */
const nodesNamed = (tree: Tree, ids: readonly number[]): Tree =>
  tree.flatMap((node) => (ids.includes(node.item.id) ? node : nodesNamed(node.children ?? [], ids)));

const without = (tree: Tree, ids: readonly number[]): Tree =>
  rewritten(tree, (node) => (ids.includes(node.item.id) ? [] : node));

const inserted = (tree: Tree, nodes: Tree, { id, side }: TreePlace): Tree =>
  rewritten(tree, (node) => {
    if (node.item.id !== id) return node;
    if (side === 'inside' && node.children)
      return { item: node.item, children: [...node.children, ...nodes] };
    return side === 'below' && !isBackground(node) ? [...nodes, node] : [node, ...nodes];
  });

const isBackground = (node: LayerNode): boolean => !node.children && node.item.background === true;

function withTree(picture: Picture, tree: Tree): Picture {
  const result = withLayerTree(picture, tree);
  checkLimits(result, { layers: result.layers.length });
  if (result.layers.length === 0) throw new RangeError('A picture needs at least one layer.');
  return result;
}

/** Throws if the background is among them. */
function movableNodes(tree: Tree, ids: readonly number[]): Tree {
  const nodes = nodesNamed(tree, ids);
  if (nodes.some(isBackground))
    throw new RangeError('The background stays at the bottom. Make it an ordinary layer first.');
  return nodes;
}

function unusedName(items: readonly TreeItem[], stem: string): string {
  const numbers = items.map(({ name }) => Number(new RegExp(`^${stem} (\\d{1,9})$`).exec(name)?.[1] ?? 0));
  return `${stem} ${Math.max(items.length, ...numbers) + 1}`;
}

function copyName(taken: Set<string>, original: string): string {
  const stem = `${original.replace(/ copy( \d+)?$/, '')} copy`;
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  taken.add(name);
  return name;
}

/** Adds a layer above the layer `belowId`, or at the top of that group unless it is folded. Its id is `nextId(picture)`. */
export function addLayer(picture: Picture, belowId: number): Picture {
  const item = newLayer(nextId(picture), unusedName(picture.layers, 'Layer'));
  const side = picture.groups?.some(({ id, folded }) => id === belowId && folded) ? 'above' : 'inside';
  return withTree(picture, inserted(layerTree(picture), [{ item }], { id: belowId, side }));
}

/** Copies layers and groups to `place`, or else above the topmost. The lowest copy's id is `nextId(picture)`. */
export function copyItems(picture: Picture, ids: readonly number[], place?: TreePlace): Picture {
  const tree = layerTree(picture);
  const originals = nodesNamed(tree, ids);
  const taken = new Set([...picture.layers, ...(picture.groups ?? [])].map(({ name }) => name));
  const layerIds: [from: number, to: number][] = [];
  let next = nextId(picture);
  function copy(node: LayerNode, name = node.item.name): LayerNode {
    const id = next++;
    if (node.children)
      return { item: { ...node.item, id, name }, children: node.children.map((child) => copy(child)) };
    layerIds.push([node.item.id, id]);
    return { item: asOrdinary({ ...node.item, id, name }) };
  }
  const copies = originals.map((node) => copy(node, copyName(taken, node.item.name)));
  const above = { id: originals[originals.length - 1].item.id, side: 'above' } as const;
  const pairs = layerIds.flatMap(([from, to]) =>
    picture.frames.map(({ id: frameId }) => ({
      from: { layerId: from, frameId },
      to: { layerId: to, frameId },
    })),
  );
  return copyCelPairs(withTree(picture, inserted(tree, copies, place ?? above)), pairs);
}

/** Removes layers, and groups with all that they hold. */
export function removeItems(picture: Picture, itemIds: readonly number[]): Picture {
  const removed = new Set(layersIn(picture, { itemIds }).map(({ id }) => id));
  const left = withTree(picture, without(layerTree(picture), itemIds));
  return withoutCels(left, ({ layerId }) => removed.has(layerId));
}

export const removeLayers = (picture: Picture, removed: readonly Layer[]): Picture =>
  removeItems(
    picture,
    removed.map(({ id }) => id),
  );

/** Nothing moves if `place` is among what is moved. */
export function moveItems(picture: Picture, ids: readonly number[], place: TreePlace): Picture {
  const tree = layerTree(picture);
  const [nodes, rest] = [movableNodes(tree, ids), without(tree, ids)];
  return nodesNamed(rest, [place.id]).length > 0 ? withTree(picture, inserted(rest, nodes, place)) : picture;
}

/** Gathers layers and groups in a new group, where the topmost was. Its id is `nextId(picture)`. */
export function groupItems(picture: Picture, ids: readonly number[]): Picture {
  const tree = layerTree(picture);
  const children = movableNodes(tree, ids);
  const item: Group = newLayer(nextId(picture), unusedName(picture.groups ?? [], 'Group'));
  const place = { id: children[children.length - 1].item.id, side: 'above' } as const;
  const marked = without(inserted(tree, [{ item, children: [] }], place), ids);
  return withTree(picture, inserted(marked, children, { id: item.id, side: 'inside' }));
}

/** What the group held takes its place, and is hidden or locked if the group was. */
export function ungroup(picture: Picture, id: number): Picture {
  const freed = (node: LayerNode, { visible, locked }: Group): LayerNode => ({
    ...node,
    item: { ...node.item, visible: visible && node.item.visible, locked: locked || node.item.locked },
  });
  return withTree(
    picture,
    rewritten(layerTree(picture), (node) =>
      node.item.id === id && node.children ? node.children.map((child) => freed(child, node.item)) : node,
    ),
  );
}

function asOrdinary(layer: Layer): Layer {
  const ordinary = { ...layer };
  delete ordinary.background;
  return ordinary;
}

/** Makes this layer the background, at the very bottom, or with none makes the background an ordinary layer. */
export function withBackground(picture: Picture, layer?: Layer): Picture {
  const ordinary = {
    ...picture,
    layers: picture.layers.map((old) => (old.background ? asOrdinary(old) : old)),
  };
  if (!layer) return ordinary;
  const item: Layer = { ...layer, background: true, opacity: 255, blend: 'normal' };
  return withTree(picture, [{ item }, ...without(layerTree(ordinary), [layer.id])]);
}

/** Alters the layer or the group with this id. */
export function alterLayer(picture: Picture, id: number, altered: Partial<Layer & Group>): Picture {
  const alter = <T extends TreeItem>(items: readonly T[]): readonly T[] =>
    items.some((item) => item.id === id)
      ? items.map((item) => (item.id === id ? { ...item, ...altered } : item))
      : items;
  return {
    ...picture,
    layers: alter(picture.layers),
    ...(picture.groups && { groups: alter(picture.groups) }),
  };
}

/** A group with an opacity or a blend mode of its own is composed by itself. */
export function withBlending(
  picture: Picture,
  id: number,
  blending: Partial<Pick<TreeItem, 'opacity' | 'blend'>>,
): Picture {
  const isLayer = picture.layers.some((layer) => layer.id === id);
  return alterLayer(picture, id, isLayer ? blending : { ...blending, isolated: true });
}
