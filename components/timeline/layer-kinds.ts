import { Folder, Grid3x3, Image, LayersPlus, Shapes, Wallpaper, type IconNode } from 'lucide';
import type { LayerNode } from '../../src/document/layers/layer-tree.js';

interface LayerKind {
  readonly name: string;
  readonly icon: IconNode;
  is(node: LayerNode): boolean;
}

/** The first that fits gives a row its icon. An ordinary layer shows its current cel. */
export const layerKinds: readonly LayerKind[] = [
  { name: 'Group', icon: Folder, is: (node) => node.children !== undefined },
  { name: 'Shape layer', icon: Shapes, is: (node) => !node.children && node.item.kind === 'shapes' },
  { name: 'Tilemap', icon: Grid3x3, is: (node) => !node.children && node.item.kind === 'tilemap' },
  { name: 'Reference', icon: Image, is: (node) => !node.children && node.item.kind === 'reference' },
  { name: 'Background', icon: Wallpaper, is: (node) => !node.children && node.item.background === true },
];

/** The commands that have a button for adding a layer. The Layer menu has every kind. */
export const layerAdders: Readonly<Record<string, IconNode>> = {
  'add-layer': LayersPlus,
  'add-shape-layer': Shapes,
};
