import { layerTree, type LayerNode } from '../document/layers/layer-tree.js';
import { celKey, celOf, drawnCel, type Picture } from '../document/picture.js';
import type { CelAddress, Group, Layer, Structure } from '../document/structure.js';
import type { BlendMode } from '../pixels/blend.js';
import { TRANSPARENT, type Color } from '../pixels/color.js';
import { solidSurface, type Surface } from '../pixels/surface.js';

export interface Blending {
  readonly opacity: number;
  readonly blend: BlendMode;
}

/** One surface in a stack to be composited, bottom first. */
export interface CompositeLayer extends Blending {
  readonly surface: Surface;
  /** The layer that it comes from, if any. */
  readonly layerId?: number;
  /** If its pixels are indices, their colours: see `shownColor`. */
  readonly colors?: Uint32Array;
  /** The isolated groups that it is in, outermost first. Neighbours that share one are composed by themselves. */
  readonly groups?: readonly (Blending & { readonly id: number })[];
}

/** Where a table of colours has that of a transparent pixel. */
const CLEAR = 256;

export const shownColor = (pixel: Color, colors: Uint32Array): Color =>
  colors[pixel >>> 24 === 0 ? CLEAR : pixel & 255];

const colorTables = new WeakMap<readonly Color[], Map<Color, Uint32Array>>();

/** The same table, by identity, for as long as the palette stays. */
export function colorTableOf({ indexed, palette }: Structure, layer?: Layer): Uint32Array | undefined {
  if (!indexed) return undefined;
  const clear = (layer?.background ? palette[indexed.transparent] : undefined) ?? TRANSPARENT;
  const tables = colorTables.get(palette) ?? new Map<Color, Uint32Array>();
  let table = tables.get(clear);
  if (!table) {
    table = new Uint32Array(CLEAR + 1);
    table.set(palette.slice(0, CLEAR));
    table[CLEAR] = clear;
    colorTables.set(palette, tables.set(clear, table));
  }
  return table;
}

const trees = new WeakMap<readonly Layer[], { groups: Structure['groups']; tree: LayerNode[] }>();

function treeOf(structure: Structure): LayerNode[] {
  const { layers, groups } = structure;
  const known = trees.get(layers);
  if (known && known.groups === groups) return known.tree;
  const tree = layerTree(structure);
  trees.set(layers, { groups, tree });
  return tree;
}

/**
 * The visible cels of one frame, or of those the ones on layers that `includes` picks. As in Aseprite, a cel's z-index
 * moves it by that many places, of which a group's own row is one; it stays in an isolated group and over the background.
 */
export function stackOf(
  picture: Picture,
  frameId: number,
  includes: (layer: Layer) => boolean = () => true,
): CompositeLayer[] {
  const blank = solidSurface(picture);

  function ordered(top: readonly LayerNode[], groups?: readonly Group[]): CompositeLayer[] {
    const entries: { place: number; z: number; layers: CompositeLayer[] }[] = [];
    let row = 0;
    const add = (node: LayerNode): void => {
      row++;
      if (!node.item.visible) return;
      if (node.children) {
        if (!node.item.isolated) return node.children.forEach(add);
        entries.push({ place: row, z: 0, layers: ordered(node.children, [...(groups ?? []), node.item]) });
      } else if (node.item.kind !== 'reference' && includes(node.item)) {
        const { id: layerId, blend, background } = node.item;
        const { opacity: celOpacity = 255, z = 0 } = picture.cels?.[celKey({ layerId, frameId })] ?? {};
        const surface = drawnCel(picture, { layerId, frameId }) ?? blank;
        const opacity = Math.round((node.item.opacity * celOpacity) / 255);
        const layer = { surface, opacity, blend, layerId, colors: colorTableOf(picture, node.item), groups };
        entries.push({ place: background ? -Infinity : row + z, z, layers: [layer] });
      }
    };
    top.forEach(add);
    return entries.sort((a, b) => a.place - b.place || a.z - b.z).flatMap(({ layers }) => layers);
  }

  return ordered(treeOf(picture));
}

/** One cel by itself and in full strength, even if it is hidden. */
export function celStack(picture: Picture, address: CelAddress): CompositeLayer[] {
  const layer = picture.layers.find(({ id }) => id === address.layerId);
  return [
    { surface: celOf(picture, address), opacity: 255, blend: 'normal', colors: colorTableOf(picture, layer) },
  ];
}
