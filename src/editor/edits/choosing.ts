import { batch, computed, signal } from '@preact/signals-core';
import { itemsBetween, layerRows, rowIndexOf, type LayerRow } from '../../document/layers/layer-rows.js';
import { ancestorsOf, itemOf } from '../../document/layers/layer-tree.js';
import { indexOfId } from '../../document/lists.js';
import type { CelRange } from '../../document/frames/range.js';
import { clamp } from '../../pixels/rect.js';
import { headOf } from '../core/actions.js';
import {
  chooseRange,
  chosenFrameIds,
  chosenItemIds,
  chosenRange,
  currentItem,
  rangeInHand,
} from '../core/chosen-range.js';
import { field, type Editor } from '../core/editor.js';
import { playingFrame } from '../view/playback.js';

/** The frames' numbers, the layers' names, or the cels between them. */
export type Zone = 'frames' | 'layers' | 'cels';

/** A place in the timeline: a cel, or with one id left out a frame's number or a layer's name. */
export interface Spot {
  readonly itemId?: number;
  readonly frameId?: number;
}

export const zoneOf = ({ itemId, frameId }: Spot): Zone =>
  itemId === undefined ? 'frames' : frameId === undefined ? 'layers' : 'cels';

/** How the chosen range was made: from `anchor` to `tip`. */
interface Sweep {
  readonly range: CelRange;
  readonly zone: Zone;
  readonly anchor: Required<Spot>;
  readonly tip: Required<Spot>;
}

const lastSweep = field(() => signal<Sweep | undefined>(undefined));

function sweepOf(editor: Editor): Sweep | undefined {
  const sweep = lastSweep(editor).value;
  return sweep?.range === chosenRange(editor) ? sweep : undefined;
}

const rows = field((editor) => {
  const layers = computed(() => headOf(editor).picture.layers);
  const groups = computed(() => headOf(editor).picture.groups);
  return computed(() => layerRows({ layers: layers.value, groups: groups.value }));
});

export const rowsOf = (editor: Editor): readonly LayerRow[] => rows(editor).value;

/** What Delete and a drag act on. */
export function chosenZone(editor: Editor): Zone {
  const { itemIds, frameIds } = rangeInHand(editor);
  return !itemIds ? 'frames' : !frameIds ? 'layers' : (sweepOf(editor)?.zone ?? 'cels');
}

/** The cell that the keys move on from. A layer that is folded away has its group's. */
export function currentSpot(editor: Editor): Required<Spot> {
  const { picture, focus } = headOf(editor);
  const item = itemOf(picture, sweepOf(editor)?.tip.itemId ?? -1) ?? currentItem(editor);
  const shown = ancestorsOf(picture, item).findLast(({ folded }) => folded) ?? item;
  return { itemId: shown.id, frameId: focus.frameId };
}

function choose(editor: Editor, sweep: Sweep): void {
  const { itemId, frameId } = sweep.tip;
  const isLayer = indexOfId(headOf(editor).picture.layers, itemId) >= 0;
  batch(() => {
    if (sweep.zone !== 'layers') playingFrame(editor).value = undefined;
    chooseRange(editor, sweep.range, isLayer ? { layerId: itemId, frameId } : { frameId });
    lastSweep(editor).value = sweep;
  });
}

const completed = (editor: Editor, spot: Spot): Required<Spot> => ({
  itemId: spot.itemId ?? currentItem(editor).id,
  frameId: spot.frameId ?? headOf(editor).focus.frameId,
});

/** Goes to one cel. A group's name chooses the group in all frames. */
export function chooseSpot(editor: Editor, spot: Spot): void {
  const { picture, focus } = headOf(editor);
  const [zone, tip] = [zoneOf(spot), completed(editor, { itemId: spot.itemId ?? focus.layerId, ...spot })];
  const wholeGroup = zone === 'layers' && indexOfId(picture.layers, tip.itemId) < 0;
  const range = { itemIds: [tip.itemId], ...(!wholeGroup && { frameIds: [tip.frameId] }) };
  choose(editor, { range, zone, anchor: tip, tip });
}

/** Chooses all from where the range began to `spot`: whole frames, whole layers or cels, as its zone says. */
export function extendToSpot(editor: Editor, spot: Spot): void {
  const { frames } = headOf(editor).picture;
  const anchor = sweepOf(editor)?.anchor ?? currentSpot(editor);
  const [zone, tip] = [zoneOf(spot), completed(editor, spot)];
  const [from, to] = [anchor, tip].map(({ frameId }) => indexOfId(frames, frameId)).sort((a, b) => a - b);
  const [top, bottom] = [anchor, tip].map(({ itemId }) => rowIndexOf(rowsOf(editor), itemId));
  const itemIds = Math.min(top, bottom) < 0 ? [tip.itemId] : itemsBetween(rowsOf(editor), top, bottom);
  const range = {
    ...(zone !== 'frames' && { itemIds }),
    ...(zone !== 'layers' && { frameIds: frames.slice(Math.max(0, from), to + 1).map(({ id }) => id) }),
  };
  choose(editor, { range, zone, anchor, tip });
}

/** Adds a whole frame or layer to those chosen, or takes it out. For a cel, adds its layer and its frame. */
export function toggleSpot(editor: Editor, spot: Spot): void {
  const [zone, tip, isFresh] = [zoneOf(spot), completed(editor, spot), chosenZone(editor) !== zoneOf(spot)];
  const toggled = (ids: readonly number[], id: number): readonly number[] =>
    !ids.includes(id)
      ? [...ids, id]
      : zone === 'cels' || isFresh || ids.length === 1
        ? ids
        : ids.filter((other) => other !== id);
  const range = {
    ...(zone !== 'frames' && { itemIds: toggled(chosenItemIds(editor), tip.itemId) }),
    ...(zone !== 'layers' && { frameIds: toggled(chosenFrameIds(editor), tip.frameId) }),
  };
  choose(editor, { range, zone, anchor: tip, tip });
}

/** Goes, or extends the range, by some rows down and some frames on. */
export function stepBy(editor: Editor, down: number, across: number, extend: boolean): void {
  const [{ frames }, all, from] = [headOf(editor).picture, rowsOf(editor), currentSpot(editor)];
  const itemId = all[clamp(rowIndexOf(all, from.itemId) + down, 0, all.length - 1)].item.id;
  const frameId = frames[clamp(indexOfId(frames, from.frameId) + across, 0, frames.length - 1)].id;
  const zone = chosenZone(editor);
  const spot =
    zone === 'frames' && down === 0
      ? { frameId }
      : zone === 'layers' && across === 0
        ? { itemId }
        : { itemId, frameId };
  (extend ? extendToSpot : chooseSpot)(editor, spot);
}
