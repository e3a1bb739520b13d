import { ancestorsOf, isGroup, isShown } from '../../document/layers/layer-tree.js';
import {
  alterLayer,
  copyItems,
  moveItems,
  removeItems,
  withBlending,
  type TreePlace,
} from '../../document/layers/layers.js';
import { nextId } from '../../document/lists.js';
import { layerOf, type Picture } from '../../document/picture.js';
import { layersIn } from '../../document/frames/range.js';
import type { Group, Layer, TreeItem } from '../../document/structure.js';
import type { BlendMode } from '../../pixels/blend.js';
import { headOf } from '../core/actions.js';
import { chooseRange, chosenItemIds, currentItem } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';
import { checkUnlocked } from './cel-actions.js';

/** The most characters that can be typed as a layer's name. */
export const LONGEST_NAME = 100;

export const currentLayer = (editor: Editor): Layer => layerOf(headOf(editor).picture, headOf(editor).focus);

export const percentOf = (opacity: number): number => Math.round((opacity * 100) / 255);

export const blendName = (mode: BlendMode): string =>
  (mode[0].toUpperCase() + mode.slice(1)).replace('-', ' ').replace('Color', 'Colour');

export function chooseLayer(editor: Editor, layerId: number): void {
  chooseRange(editor, undefined, { layerId });
}

const alter = (editor: Editor, id: number, label: string, altered: Partial<Group>): Promise<void> =>
  transact(editor, label, ({ picture }) => alterLayer(picture, id, altered));

export const toggleVisible = (editor: Editor, { id, name, visible }: TreeItem): Promise<void> =>
  alter(editor, id, `${visible ? 'Hide' : 'Show'} “${name}”`, { visible: !visible });

export const toggleLocked = (editor: Editor, { id, name, locked }: TreeItem): Promise<void> =>
  alter(editor, id, `${locked ? 'Unlock' : 'Lock'} “${name}”`, { locked: !locked });

export const toggleFolded = (editor: Editor, { id, name, folded }: Group): Promise<void> =>
  alter(editor, id, `${folded ? 'Unfold' : 'Fold'} “${name}”`, { folded: !folded });

export const setOpacity = (editor: Editor, { id, name }: TreeItem, opacity: number): Promise<void> =>
  transact(editor, `Opacity of “${name}”: ${percentOf(opacity)} %`, ({ picture }) =>
    withBlending(picture, id, { opacity }),
  );

/** With no mode, a group lets its layers blend with what is beneath it. */
export const setBlend = (editor: Editor, { id, name }: TreeItem, blend?: BlendMode): Promise<void> =>
  transact(editor, `Blend mode of “${name}”: ${blend ? blendName(blend) : 'Pass through'}`, ({ picture }) =>
    blend
      ? withBlending(picture, id, { blend })
      : alterLayer(picture, id, { isolated: false, blend: 'normal', opacity: 255 }),
  );

/** An empty name leaves the old one. */
export function renameLayer(
  editor: Editor,
  { id, name: old }: TreeItem,
  typed: string,
): void | Promise<void> {
  const name = typed.trim();
  if (name && typed !== old) return alter(editor, id, `Rename “${old}” to “${name}”`, { name });
}

/** Whether all of its layers show, and no other. */
export function isSolo(picture: Picture, { id }: TreeItem): boolean {
  const own = layersIn(picture, { itemIds: [id] });
  return picture.layers.every((layer) => isShown(picture, layer) === own.includes(layer));
}

/** Hides every other layer. If that is so already, shows them all. */
export const toggleSolo = (editor: Editor, item: TreeItem): Promise<void> =>
  transact(editor, `Show only “${item.name}”`, ({ picture }) => {
    const [alone, own] = [isSolo(picture, item), layersIn(picture, { itemIds: [item.id] })];
    const holders = own.flatMap((layer) => ancestorsOf(picture, layer));
    const layers = picture.layers.map((layer) => ({ ...layer, visible: alone || own.includes(layer) }));
    const groups = picture.groups?.map((group) =>
      alone || holders.includes(group) ? { ...group, visible: true } : group,
    );
    const label = alone ? 'Show all layers' : undefined;
    return { picture: { ...picture, layers, ...(groups && { groups }) }, label };
  });

/** One by its name, or as “3 layers”. */
export function itemsText(editor: Editor): string {
  const { length } = chosenItemIds(editor);
  return length === 1 ? `“${currentItem(editor).name}”` : `${length} layers`;
}

/** Moves the chosen layers and groups. */
export const placeItems = (editor: Editor, place: TreePlace): Promise<void> =>
  transact(editor, `Reorder ${itemsText(editor)}`, ({ picture }) =>
    moveItems(picture, chosenItemIds(editor), place),
  );

/** Copies the chosen layers and groups to `place`, or else to just above them, and chooses the copies. */
export const duplicateItems = (editor: Editor, place?: TreePlace): Promise<void> =>
  transact(editor, `Duplicate ${itemsText(editor)}`, ({ picture }) => {
    const copied = copyItems(picture, chosenItemIds(editor), place);
    const first = nextId(picture);
    const isNew = (id = -1): boolean => id >= first;
    const copies = [...copied.layers, ...(copied.groups ?? [])].filter(
      ({ id, parent }) => isNew(id) && !isNew(parent),
    );
    const isOneLayer = copies.length === 1 && !isGroup(copied, copies[0]);
    const layer = copied.layers.findLast(({ id }) => isNew(id));
    return {
      picture: copied,
      focus: layer && { layerId: layer.id },
      after: () => chooseRange(editor, isOneLayer ? undefined : { itemIds: copies.map(({ id }) => id) }),
    };
  });

export const deleteItems = (editor: Editor): Promise<void> =>
  transact(editor, `Delete ${itemsText(editor)}`, ({ picture }) => {
    const itemIds = chosenItemIds(editor);
    const layers = layersIn(picture, { itemIds });
    if (layers.length === picture.layers.length) throw new Refusal('A picture needs at least one layer.');
    checkUnlocked(picture, layers, 'delete it');
    const left = removeItems(picture, itemIds);
    const heir = left.layers[Math.max(0, picture.layers.indexOf(layers[0]) - 1)];
    return { picture: left, focus: layers.length > 0 ? { layerId: heir.id } : undefined };
  });
