import { LIMITS } from '../checks/limits.js';
import type { Group, Layer, Structure, TreeItem } from '../structure.js';

/** A layer, or a group with what it holds, bottom first. */
export type LayerNode =
  | { readonly item: Layer; readonly children?: undefined }
  | { readonly item: Group; readonly children: readonly LayerNode[] };

type Lists = Pick<Structure, 'layers' | 'groups'>;

/** The groups that hold `item`, innermost first. */
export function ancestorsOf({ groups = [] }: Lists, item: TreeItem): Group[] {
  const ancestors: Group[] = [];
  for (let { parent } = item; parent !== undefined; parent = ancestors[ancestors.length - 1].parent) {
    const group = groups.find(({ id }) => id === parent);
    if (!group) throw new RangeError(`The group of “${item.name}” is missing`);
    if (ancestors.push(group) > LIMITS.groupDepth)
      throw new RangeError(`Groups are nested past the limit of ${LIMITS.groupDepth} deep`);
  }
  return ancestors;
}

/** The layer or group with this id. */
export const itemOf = ({ layers, groups = [] }: Lists, id: number): Layer | Group | undefined =>
  layers.find((layer) => layer.id === id) ?? groups.find((group) => group.id === id);

export const isGroup = ({ groups = [] }: Lists, { id }: TreeItem): boolean =>
  groups.some((group) => group.id === id);

/** Whether it is visible, and so is every group that holds it. */
export const isShown = (structure: Lists, item: TreeItem): boolean =>
  item.visible && ancestorsOf(structure, item).every(({ visible }) => visible);

/** What locks it: itself, or a group that holds it. */
export const lockOf = (structure: Lists, item: TreeItem): TreeItem | undefined =>
  [item, ...ancestorsOf(structure, item)].find(({ locked }) => locked);

/** The top level, bottom first. */
export function layerTree(structure: Lists): LayerNode[] {
  const top: LayerNode[] = [];
  const contents = new Map<number | undefined, LayerNode[]>([[undefined, top]]);
  const open = (group: Group, isEmpty: boolean): void => {
    if (contents.has(group.id)) return;
    const [siblings, children] = [contents.get(group.parent) ?? top, [] as LayerNode[]];
    const index = isEmpty ? siblings.findIndex(({ item }) => item.id === group.over) + 1 : siblings.length;
    siblings.splice(index, 0, { item: group, children });
    contents.set(group.id, children);
  };
  for (const layer of structure.layers) {
    for (const group of ancestorsOf(structure, layer).reverse()) open(group, false);
    contents.get(layer.parent)?.push({ item: layer });
  }
  for (const empty of structure.groups ?? [])
    for (const group of [...ancestorsOf(structure, empty).reverse(), empty]) open(group, true);
  return top;
}

function withField<T extends object>(item: T, field: keyof T, value: number | undefined): T {
  if (item[field] === value) return item;
  const copy = { ...item, [field]: value };
  if (value === undefined) delete copy[field];
  return copy;
}

/** Makes the layers and groups those of `tree`. It leaves the cels alone. */
export function withLayerTree<T extends Lists>(structure: T, tree: readonly LayerNode[]): T {
  const layers: Layer[] = [];
  const groups: Group[] = [];
  const add = (nodes: readonly LayerNode[], parent?: number): void =>
    nodes.forEach((node, index) => {
      if (!node.children) return void layers.push(withField(node.item, 'parent', parent));
      const [at, layersBefore] = [groups.push(node.item) - 1, layers.length];
      add(node.children, node.item.id);
      const over = layers.length === layersBefore ? nodes[index - 1]?.item.id : undefined;
      groups[at] = withField(withField(node.item, 'parent', parent), 'over', over);
    });
  add(tree);
  const result = { ...structure, layers, groups };
  if (groups.length === 0) delete (result as Partial<typeof result>).groups;
  return result;
}
