import { lockOf } from '../../document/layers/layer-tree.js';
import type { Picture } from '../../document/picture.js';
import {
  clearCels,
  linkRange,
  reverseCels,
  shiftCels,
  shiftedRange,
  unlinkRange,
  withCelSettings,
  type CelShift,
} from '../../document/frames/range-edits.js';
import { celsIn, framesIn, layersIn, type CelRange } from '../../document/frames/range.js';
import type { CelInfo, Layer } from '../../document/structure.js';
import { chooseRange, rangeInHand } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';

/** For an edit: refuses if one of the layers is locked. `purpose` follows “Unlock it to”. */
export function checkUnlocked(picture: Picture, layers: readonly Layer[], purpose = 'change it'): void {
  for (const layer of layers) {
    const lock = lockOf(picture, layer);
    const kind = lock === layer ? 'layer' : 'group';
    if (lock) throw new Refusal(`The ${kind} “${lock.name}” is locked. Unlock it to ${purpose}.`);
  }
}

/** Edits the chosen cels, but for those of locked layers. */
const editCels = (
  editor: Editor,
  label: string,
  edit: (picture: Picture, range: CelRange) => Picture,
): Promise<void> =>
  transact(editor, label, ({ picture }) => {
    const range = rangeInHand(editor);
    const layers = layersIn(picture, range);
    const itemIds = layers.filter((layer) => !lockOf(picture, layer)).map(({ id }) => id);
    if (itemIds.length === 0) checkUnlocked(picture, layers);
    return edit(picture, { ...range, itemIds });
  });

export const clearChosenCels = (editor: Editor): Promise<void> =>
  editCels(editor, 'Clear cels', (picture, range) => clearCels(picture, celsIn(picture, range)));

export const linkChosenCels = (editor: Editor): Promise<void> =>
  editCels(editor, 'Link cels', (picture, range) => {
    const linked = linkRange(picture, range);
    if (linked === picture) throw new Refusal('The chosen cels are empty, so there is nothing to link.');
    return linked;
  });

export const unlinkChosenCels = (editor: Editor): Promise<void> =>
  editCels(editor, 'Unlink cels', unlinkRange);

export const reverseChosenCels = (editor: Editor): Promise<void> =>
  editCels(editor, 'Reverse cels', reverseCels);

export const setCelSettings = (editor: Editor, settings: Pick<CelInfo, 'opacity' | 'z'>): Promise<void> =>
  editCels(editor, 'Cel properties', (picture, range) =>
    withCelSettings(picture, celsIn(picture, range), settings),
  );

/** Moves or copies the chosen cels, which are then chosen where they landed. */
export const placeCels = (editor: Editor, by: CelShift, copy = false): Promise<void> =>
  transact(editor, copy ? 'Copy cels' : 'Move cels', ({ picture, focus }) => {
    const range = rangeInHand(editor);
    const [layers, landed] = [layersIn(picture, range), shiftedRange(picture, range, by)];
    if (layers.length === 0) return picture;
    checkUnlocked(picture, [...(copy ? [] : layers), ...layersIn(picture, landed)]);
    const layerId = landed.itemIds[layers.findIndex(({ id }) => id === focus.layerId)];
    const frameId = landed.frameIds[framesIn(picture, range).findIndex(({ id }) => id === focus.frameId)];
    const itemIds = layerId === focus.layerId ? range.itemIds : landed.itemIds;
    return {
      picture: shiftCels(picture, range, by, copy),
      focus: { layerId, frameId },
      after: () => chooseRange(editor, { ...landed, itemIds }, { layerId, frameId }),
    };
  });
