import { placeOneRowOn } from '../../document/layers/layer-rows.js';
import { ancestorsOf, isShown } from '../../document/layers/layer-tree.js';
import { addLayer, type TreePlace } from '../../document/layers/layers.js';
import { indexOfId, nextId } from '../../document/lists.js';
import { layerOf } from '../../document/picture.js';
import { layersIn } from '../../document/frames/range.js';
import { isReference } from '../../document/layers/reference.js';
import type { Layer } from '../../document/structure.js';
import { mergesAsShapes, mergeShapeLayers } from '../../paint/shapes/merge-shapes.js';
import { mergeLayers } from '../../render/merge-layers.js';
import { headOf } from '../core/actions.js';
import { NeedsPixels } from '../core/agreement.js';
import { chooseRange, chosenItemIds, currentItem } from '../core/chosen-range.js';
import type { Command, Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { checkPaintable } from '../drawing/paintable.js';
import { currentSpot } from '../edits/choosing.js';
import {
  chooseLayer,
  currentLayer,
  deleteItems,
  duplicateItems,
  isSolo,
  placeItems,
  toggleLocked,
  toggleSolo,
  toggleVisible,
} from '../edits/layer-actions.js';

const layersOf = (editor: Editor): readonly Layer[] => headOf(editor).picture.layers;
const mergeable = (editor: Editor): Layer[] => layersOf(editor).filter((layer) => !isReference(layer));
const visibleLayers = (editor: Editor): Layer[] =>
  mergeable(editor).filter((layer) => isShown(headOf(editor).picture, layer));

/** The next layer up or down that is not folded away. */
function neighbour(editor: Editor, by: number): Layer | undefined {
  const { picture, focus } = headOf(editor);
  const index = indexOfId(picture.layers, focus.layerId);
  const beyond = by > 0 ? picture.layers.slice(index + 1) : picture.layers.slice(0, index).reverse();
  return beyond.find((layer) => !ancestorsOf(picture, layer).some(({ folded }) => folded));
}

/** The current layer and the one below it in its group, if there is one. */
function pairToMerge(editor: Editor): Layer[] | undefined {
  const layer = currentLayer(editor);
  const below = mergeable(editor)[mergeable(editor).indexOf(layer) - 1];
  return currentItem(editor) === layer && below && below.parent === layer.parent ? [below, layer] : undefined;
}

const add = (editor: Editor): Promise<void> =>
  transact(editor, 'Add layer', ({ picture }) => ({
    picture: addLayer(picture, currentSpot(editor).itemId),
    focus: { layerId: nextId(picture) },
    after: () => chooseRange(editor),
  }));

/** A hidden layer is refused, since merging would either lose its pixels or show them. */
const merge = (editor: Editor, label: string, asked: readonly Layer[]): Promise<void> =>
  transact(editor, label, function* ({ picture, focus }) {
    const layers = asked.map(({ id }) => layerOf(picture, { ...focus, layerId: id }));
    for (const { id } of layers) checkPaintable({ picture, focus: { ...focus, layerId: id } });
    const live = layers.filter(({ kind }) => kind === 'shapes');
    const staysLive = mergesAsShapes(picture, layers);
    if (live.length > 0 && !staysLive) throw new NeedsPixels(live, 'This merge');
    const merging = staysLive ? mergeShapeLayers : mergeLayers;
    return { picture: yield* merging(picture, layers), focus: { layerId: layers[0].id } };
  });

const choose = (id: string, label: string, keys: string[], by: number): Command => ({
  id,
  label,
  keys,
  menu: ['Layer', 'go'],
  enabled: (editor) => neighbour(editor, by) !== undefined,
  run: (editor) => chooseLayer(editor, (neighbour(editor, by) ?? currentLayer(editor)).id),
});

function move(id: string, label: string, key: string, by: number): Command {
  const placeFor = (editor: Editor): TreePlace | undefined =>
    placeOneRowOn(headOf(editor).picture, chosenItemIds(editor), by);
  return {
    id,
    label,
    keys: [key],
    menu: ['Layer', 'order'],
    enabled: (editor) => placeFor(editor) !== undefined,
    run(editor) {
      const place = placeFor(editor);
      return place && placeItems(editor, place);
    },
  };
}

export const layerCommands: readonly Command[] = [
  {
    id: 'add-layer',
    label: 'Add layer',
    keys: ['Shift+N'],
    menu: ['Layer', 'add'],
    run: add,
  },
  {
    id: 'duplicate-layer',
    label: 'Duplicate layer',
    keys: ['Alt+Shift+N'],
    menu: ['Layer', 'layers'],
    run: (editor) => duplicateItems(editor),
  },
  {
    id: 'delete-layer',
    label: 'Delete layer',
    menu: ['Layer', 'layers'],
    enabled: (editor) =>
      layersIn(headOf(editor).picture, { itemIds: chosenItemIds(editor) }).length < layersOf(editor).length,
    run: deleteItems,
  },
  {
    id: 'hide-layer',
    label: 'Hide layer',
    keys: ['Alt+X'],
    menu: ['Layer', 'state'],
    checked: (editor) => !currentItem(editor).visible,
    run: (editor) => toggleVisible(editor, currentItem(editor)),
  },
  {
    id: 'solo-layer',
    label: 'Hide other layers',
    menu: ['Layer', 'state'],
    enabled: (editor) => layersOf(editor).length > 1,
    checked: (editor) => layersOf(editor).length > 1 && isSolo(headOf(editor).picture, currentItem(editor)),
    run: (editor) => toggleSolo(editor, currentItem(editor)),
  },
  {
    id: 'lock-layer',
    label: 'Lock layer',
    menu: ['Layer', 'state'],
    checked: (editor) => currentItem(editor).locked,
    run: (editor) => toggleLocked(editor, currentItem(editor)),
  },
  choose('layer-above', 'Go to the layer above', ['Alt+ArrowUp', 'ArrowUp'], 1),
  choose('layer-below', 'Go to the layer below', ['Alt+ArrowDown', 'ArrowDown'], -1),
  move('raise-layer', 'Move layer up', 'Alt+Shift+ArrowUp', 1),
  move('lower-layer', 'Move layer down', 'Alt+Shift+ArrowDown', -1),
  {
    id: 'merge-down',
    label: 'Merge down',
    menu: ['Layer', 'merge'],
    enabled: (editor) => pairToMerge(editor) !== undefined,
    run: (editor) => merge(editor, `Merge “${currentLayer(editor).name}” down`, pairToMerge(editor) ?? []),
  },
  {
    id: 'merge-visible',
    label: 'Merge visible layers',
    menu: ['Layer', 'merge'],
    enabled: (editor) => visibleLayers(editor).length > 1,
    run: (editor) => merge(editor, 'Merge visible layers', visibleLayers(editor)),
  },
];
