import { batch, computed, effect, signal } from '@preact/signals-core';
import { itemOf } from '../../document/layers/layer-tree.js';
import { indexOfId } from '../../document/lists.js';
import { layerOf } from '../../document/picture.js';
import { celsIn, framesIn, layersIn, rangeOfCel, type CelRange } from '../../document/frames/range.js';
import type { CelAddress, Group, Layer } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import { headOf } from './actions.js';
import { field, type Editor } from './editor.js';

/** Whether all that the range names is in the picture, and it holds the current cel or only empty groups. */
function stands({ picture, focus }: Snapshot, range: CelRange): boolean {
  const [layers, frames] = [layersIn(picture, range), framesIn(picture, range)];
  if (range.itemIds?.some((id) => !itemOf(picture, id))) return false;
  if (range.frameIds && range.frameIds.length !== frames.length) return false;
  return (
    (layers.length === 0 || indexOfId(layers, focus.layerId) >= 0) && indexOfId(frames, focus.frameId) >= 0
  );
}

const state = field((editor) => {
  const asked = signal<{ readonly documentId: string; readonly range: CelRange } | undefined>(undefined);
  const range = computed(() => {
    const { documentId, range } = asked.value ?? {};
    return range && documentId === editor.document.value.id && stands(headOf(editor), range)
      ? range
      : undefined;
  });
  effect(() => {
    if (asked.value && !range.value) asked.value = undefined;
  });
  return { asked, range };
});

/** What is chosen in the timeline, as a signal's value. It lapses when the current cel leaves it. */
export const chosenRange = (editor: Editor): CelRange | undefined => state(editor).range.value;

/** The chosen range, or with none the current cel. */
export const rangeInHand = (editor: Editor): CelRange =>
  chosenRange(editor) ?? rangeOfCel(headOf(editor).focus);

/** The cels of `rangeInHand`: empty, linked, hidden and locked ones too. */
export const chosenCels = (editor: Editor): CelAddress[] =>
  celsIn(headOf(editor).picture, rangeInHand(editor));

/** In order. Where whole layers are chosen, the current frame alone. */
export function chosenFrameIds(editor: Editor): number[] {
  const { picture, focus } = headOf(editor);
  return framesIn(picture, { frameIds: rangeInHand(editor).frameIds ?? [focus.frameId] }).map(({ id }) => id);
}

/** Where whole frames are chosen, the current layer alone. */
export const chosenItemIds = (editor: Editor): readonly number[] =>
  rangeInHand(editor).itemIds ?? [headOf(editor).focus.layerId];

/** The group that is chosen by itself, or else the current layer. */
export function currentItem(editor: Editor): Layer | Group {
  const [{ picture, focus }, ids] = [headOf(editor), chosenItemIds(editor)];
  return (ids.length === 1 ? itemOf(picture, ids[0]) : undefined) ?? layerOf(picture, focus);
}

/** Whether more is chosen than the current cel. */
export function hasRange(editor: Editor): boolean {
  const { itemIds, frameIds } = rangeInHand(editor);
  return itemIds?.length !== 1 || frameIds?.length !== 1 || itemIds[0] !== headOf(editor).focus.layerId;
}

/** The chosen range, unless it is only the current cel. */
export const widerRange = (editor: Editor): CelRange | undefined =>
  hasRange(editor) ? chosenRange(editor) : undefined;

/** Chooses a range, or none. The current cel goes to `focus`, and into the range if that leaves it outside. */
export function chooseRange(editor: Editor, range?: CelRange, focus: Partial<CelAddress> = {}): void {
  const document = editor.document.value;
  const { picture, focus: current } = headOf(editor);
  const { layerId, frameId } = { ...current, ...focus };
  const [layers, frames] = [layersIn(picture, range ?? {}), framesIn(picture, range ?? {})];
  batch(() => {
    document.focusOn({
      layerId: indexOfId(layers, layerId) >= 0 ? layerId : (layers.at(-1)?.id ?? current.layerId),
      frameId: indexOfId(frames, frameId) >= 0 ? frameId : (frames[0]?.id ?? current.frameId),
    });
    state(editor).asked.value = range && { documentId: document.id, range };
  });
}
