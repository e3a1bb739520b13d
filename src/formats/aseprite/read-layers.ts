import type { LayerNode } from '../../document/layers/layer-tree.js';
import { LIMITS } from '../../document/checks/limits.js';
import type { Layer, TreeItem } from '../../document/structure.js';
import { corrupt } from '../format-error.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import { carrying } from './carried.js';
import type { AseLayer } from './chunks.js';
import { BLENDS, HEADER_FLAG, LAYER_FLAG } from './codes.js';
import type { Sprite } from './sprite.js';

const MOST_GROUPS = 1024;

/** The flags that no field of ours stands for. */
function otherFlags({ flags, isGroup }: AseLayer, isBackground: boolean): number | undefined {
  const { visible, editable, fixed, background, folded, reference } = LAYER_FLAG;
  const other = flags & ~(editable | background | (isGroup ? folded : reference) | visible);
  return other === (isBackground ? fixed : 0) ? undefined : other;
}

function itemOf(sprite: Sprite, index: number, isBackground: boolean, report: FileReport): TreeItem {
  const layer = sprite.layers[index];
  const { name, flags, isGroup, userData, uuid } = layer;
  const isolates = (sprite.flags & HEADER_FLAG.isolatedGroups) > 0;
  const hasOpacity = isGroup
    ? isolates
    : sprite.flags & HEADER_FLAG.layerOpacity && !(flags & LAYER_FLAG.background);
  const blend = isGroup && !isolates ? 'normal' : BLENDS[layer.blend];
  if (!blend)
    report.loss(`Layer ${quoted(name)} has the unknown blend mode ${layer.blend}: it becomes normal.`);
  const idleOpacity = isGroup && !isolates && layer.opacity < 255 ? layer.opacity : undefined;
  return {
    id: index + 1,
    name: name || `${isGroup ? 'Group' : 'Layer'} ${index + 1}`,
    visible: (flags & LAYER_FLAG.visible) > 0,
    locked: !(flags & LAYER_FLAG.editable),
    opacity: hasOpacity ? layer.opacity : 255,
    blend: blend ?? 'normal',
    ...carrying({ flags: otherFlags(layer, isBackground), userData, uuid, idleOpacity }),
  };
}

/** Each layer's and group's id is its index in the file, plus one. `tilesetIds` gives our ids for the file's. */
export function readTree(
  sprite: Sprite,
  tilesetIds: ReadonlyMap<number, number>,
  report: FileReport,
): LayerNode[] {
  const first = sprite.layers.findIndex(({ isGroup }) => !isGroup);
  if (first < 0) throw corrupt('Aseprite', 'it has no layers');
  if (sprite.layers.filter(({ isGroup }) => isGroup).length > MOST_GROUPS)
    throw new RangeError(`The file is past the limit of ${MOST_GROUPS.toLocaleString('en')} groups`);
  /** What each open group holds so far, from the top level in. */
  const levels: LayerNode[][] = [[]];
  sprite.layers.forEach(({ flags, isGroup, level, tileset }, index) => {
    levels.length = Math.min(levels.length, level + 1);
    if (levels.length > LIMITS.groupDepth + 1)
      throw new RangeError(`Groups are nested past the limit of ${LIMITS.groupDepth} deep`);
    const siblings = levels[levels.length - 1];
    const isReference = tileset === undefined && (flags & LAYER_FLAG.reference) > 0;
    const background = index === first && !isReference && (flags & LAYER_FLAG.background) > 0;
    const item = itemOf(sprite, index, background, report);
    if (isGroup) {
      const children: LayerNode[] = [];
      const folded = (flags & LAYER_FLAG.folded) > 0;
      const isolated = (sprite.flags & HEADER_FLAG.isolatedGroups) > 0;
      siblings.push({
        item: { ...item, ...(folded && { folded }), ...(isolated && { isolated }) },
        children,
      });
      return void levels.push(children);
    }
    const id = tileset === undefined ? undefined : tilesetIds.get(tileset);
    const tiled: Partial<Layer> = id === undefined ? {} : { kind: 'tilemap', tileset: id };
    siblings.push({
      item: {
        ...item,
        ...tiled,
        ...(isReference && { kind: 'reference' as const }),
        ...(background && { background }),
      },
    });
  });
  return levels[0];
}
