import { addLayer, copyItems, removeLayers } from '../../document/layers.js';
import { indexOfId, nextId } from '../../document/lists.js';
import { layerOf } from '../../document/picture.js';
import type { Layer } from '../../document/structure.js';
import { mergeLayers } from '../../render/merge-layers.js';
import { headOf } from '../core/actions.js';
import type { Command, Editor } from '../core/editor.js';
import { Refusal, transact } from '../core/transact.js';
import { checkPaintable } from '../drawing/gesture.js';
import {
  chooseLayer,
  currentLayer,
  placeLayer,
  toggleLocked,
  toggleSolo,
  toggleVisible,
} from '../edits/layer-actions.js';

const layersOf = (editor: Editor): readonly Layer[] => headOf(editor).picture.layers;
const currentIndex = (editor: Editor): number => indexOfId(layersOf(editor), headOf(editor).focus.layerId);
const neighbour = (editor: Editor, by: number): Layer | undefined =>
  layersOf(editor)[currentIndex(editor) + by];
const visibleLayers = (editor: Editor): Layer[] => layersOf(editor).filter(({ visible }) => visible);

const insert = (editor: Editor, label: string, make: typeof addLayer): Promise<void> =>
  transact(editor, label, ({ picture, focus }) => ({
    picture: make(picture, focus.layerId),
    focus: { layerId: nextId(picture) },
  }));

const remove = (editor: Editor): Promise<void> =>
  transact(editor, `Delete “${currentLayer(editor).name}”`, ({ picture, focus }) => {
    const layer = layerOf(picture, focus);
    if (layer.locked) throw new Refusal(`The layer “${layer.name}” is locked. Unlock it to delete it.`);
    const heir = neighbour(editor, -1) ?? picture.layers[1];
    return { picture: removeLayers(picture, [layer]), focus: { layerId: heir.id } };
  });

/** A hidden layer is refused, since merging would either lose its pixels or show them. */
const merge = (editor: Editor, label: string, layers: readonly Layer[]): Promise<void> =>
  transact(editor, label, function* ({ picture, focus }) {
    for (const { id } of layers) checkPaintable({ picture, focus: { ...focus, layerId: id } });
    return { picture: yield* mergeLayers(picture, layers), focus: { layerId: layers[0].id } };
  });

const choose = (id: string, label: string, keys: string[], by: number): Command => ({
  id,
  label,
  keys,
  menu: ['Layer', 'go'],
  enabled: (editor) => neighbour(editor, by) !== undefined,
  run: (editor) => chooseLayer(editor, layersOf(editor)[currentIndex(editor) + by].id),
});

const move = (id: string, label: string, key: string, by: number): Command => ({
  id,
  label,
  keys: [key],
  menu: ['Layer', 'order'],
  enabled: (editor) => neighbour(editor, by) !== undefined,
  run: (editor) => placeLayer(editor, currentLayer(editor), currentIndex(editor) + by),
});

export const layerCommands: readonly Command[] = [
  {
    id: 'add-layer',
    label: 'Add layer',
    keys: ['Shift+N'],
    menu: ['Layer', 'layers'],
    run: (editor) => insert(editor, 'Add layer', addLayer),
  },
  {
    id: 'duplicate-layer',
    label: 'Duplicate layer',
    keys: ['Alt+Shift+N'],
    menu: ['Layer', 'layers'],
    run: (editor) =>
      insert(editor, `Duplicate “${currentLayer(editor).name}”`, (picture, id) => copyItems(picture, [id])),
  },
  {
    id: 'delete-layer',
    label: 'Delete layer',
    menu: ['Layer', 'layers'],
    enabled: (editor) => layersOf(editor).length > 1,
    run: remove,
  },
  {
    id: 'hide-layer',
    label: 'Hide layer',
    keys: ['Alt+X'],
    menu: ['Layer', 'state'],
    checked: (editor) => !currentLayer(editor).visible,
    run: (editor) => toggleVisible(editor, currentLayer(editor)),
  },
  {
    id: 'solo-layer',
    label: 'Hide other layers',
    menu: ['Layer', 'state'],
    enabled: (editor) => layersOf(editor).length > 1,
    checked: (editor) =>
      layersOf(editor).length > 1 && visibleLayers(editor).length === 1 && currentLayer(editor).visible,
    run: (editor) => toggleSolo(editor, currentLayer(editor)),
  },
  {
    id: 'lock-layer',
    label: 'Lock layer',
    menu: ['Layer', 'state'],
    checked: (editor) => currentLayer(editor).locked,
    run: (editor) => toggleLocked(editor, currentLayer(editor)),
  },
  choose('layer-above', 'Go to the layer above', ['Alt+ArrowUp', 'ArrowUp'], 1),
  choose('layer-below', 'Go to the layer below', ['Alt+ArrowDown', 'ArrowDown'], -1),
  move('raise-layer', 'Move layer up', 'Alt+Shift+ArrowUp', 1),
  move('lower-layer', 'Move layer down', 'Alt+Shift+ArrowDown', -1),
  {
    id: 'merge-down',
    label: 'Merge down',
    menu: ['Layer', 'merge'],
    enabled: (editor) => currentIndex(editor) > 0,
    run(editor) {
      const index = currentIndex(editor);
      const label = `Merge “${currentLayer(editor).name}” down`;
      return merge(editor, label, layersOf(editor).slice(index - 1, index + 1));
    },
  },
  {
    id: 'merge-visible',
    label: 'Merge visible layers',
    menu: ['Layer', 'merge'],
    enabled: (editor) => visibleLayers(editor).length > 1,
    run: (editor) => merge(editor, 'Merge visible layers', visibleLayers(editor)),
  },
];
