import { pixelFinder, type Swatch } from '../../document/color/indexed.js';
import { lockOf } from '../../document/layers/layer-tree.js';
import { imageKeyOf, selectionOf, type Picture } from '../../document/picture.js';
import { celsIn, layersIn, type CelRange } from '../../document/frames/range.js';
import { recolorCels, type ColorMap, type Recoloring } from '../../document/color/recolor.js';
import { outline, retouchCels } from '../../document/color/retouch.js';
import type { CelAddress, Layer } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import { imageShapes, withDrawnImages } from '../../paint/shapes/shape-cels.js';
import type { RimOptions } from '../../pixels/rim.js';
import type { Work } from '../../pixels/work.js';
import { headOf } from '../core/actions.js';
import { hasRange, rangeInHand } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { transact } from '../core/transact.js';
import { entryInHand, followEntries } from '../drawing/colors.js';
import { paintRefusal } from '../drawing/paintable.js';

export const SCOPE_LABELS = {
  range: 'The chosen cels',
  picture: 'Everything',
  layer: 'This layer',
  frame: 'This frame',
  cel: 'This cel',
} as const;

export type Scope = keyof typeof SCOPE_LABELS;

/** Those that there are to choose from now. The first is the one to start on. */
export const scopesOf = (editor: Editor): Scope[] =>
  (Object.keys(SCOPE_LABELS) as Scope[]).filter((scope) => scope !== 'range' || hasRange(editor));

export function rangeOfScope(editor: Editor, scope: Scope): CelRange {
  if (scope === 'range') return rangeInHand(editor);
  const { layerId, frameId } = headOf(editor).focus;
  return {
    itemIds: scope === 'layer' || scope === 'cel' ? [layerId] : undefined,
    frameIds: scope === 'frame' || scope === 'cel' ? [frameId] : undefined,
  };
}

/** An edit of the colours in a range. It is both what is tried on the canvas and what is made. */
export type Retouching = (snapshot: Snapshot, range: CelRange) => Work<Picture>;

const lockedIn = (picture: Picture, range: CelRange): Layer[] =>
  layersIn(picture, range).filter((layer) => lockOf(picture, layer));

/** Why nothing in the range may change, if nothing may: its layers are locked, or its one layer is hidden. */
export function rangeRefusal({ picture, focus }: Snapshot, range: CelRange): string | undefined {
  const layers = layersIn(picture, range);
  const isOne = range.itemIds !== undefined && layers.length === 1;
  if (layers.length === 0 || (!isOne && lockedIn(picture, range).length < layers.length)) return undefined;
  return paintRefusal({ picture, focus: { ...focus, layerId: layers[layers.length - 1].id } });
}

/**
 * The range's cels, but for those of locked layers. An edit that changes only `some` pixels of a colour also leaves
 * out shape layers, whose pixels must stay what their shapes give. Throws what `rangeRefusal` says.
 */
export function celsToRetouch(snapshot: Snapshot, range: CelRange, some = false): CelAddress[] {
  const { picture } = snapshot;
  const refusal = rangeRefusal(snapshot, range);
  if (refusal) throw new Error(refusal);
  const layers = layersIn(picture, range).filter(
    (layer) => !lockOf(picture, layer) && !(some && layer.kind === 'shapes'),
  );
  return celsIn(picture, { ...range, itemIds: layers.map(({ id }) => id) });
}

/** Names the locked layers of the range, in a sentence that ends with what they `do`. */
export function lockedNote(
  picture: Picture,
  range: CelRange,
  [one, many]: readonly string[],
): string | undefined {
  const locked = lockedIn(picture, range);
  if (locked.length === 0) return undefined;
  return locked.length === 1
    ? `The locked layer “${locked[0].name}” ${one}.`
    : `${locked.length} locked layers ${many}.`;
}

/** Whether an edit of this range reaches every pixel, and so may change the palette's entries themselves. */
const reachesAll = (picture: Picture, range: CelRange): boolean =>
  !range.itemIds && !range.frameIds && !selectionOf(picture) && lockedIn(picture, range).length === 0;

/** As `recolorCels`, with the shapes drawn afresh, so that their soft edges follow. */
export function* recolorAndRedraw(
  picture: Picture,
  cels: readonly CelAddress[],
  how: Recoloring,
): Work<Picture> {
  const result = yield* recolorCels(picture, cels, how);
  const keys = picture.images ? cels.map((cel) => imageKeyOf(picture, cel)) : [];
  const changed = keys.filter((key) => imageShapes(result, key) !== imageShapes(picture, key));
  if (changed.length === 0) return result;
  return yield* withDrawnImages(result, new Map(changed.map((key) => [key, imageShapes(result, key)])));
}

/** With `inPalette` the palette follows: its entries change if every pixel does, and else the new colours are added. */
export const recoloring =
  (map: ColorMap, inPalette = false): Retouching =>
  (snapshot, range) => {
    const { picture } = snapshot;
    const palette = !inPalette ? 'keep' : reachesAll(picture, range) ? 'alter' : 'extend';
    return recolorAndRedraw(picture, celsToRetouch(snapshot, range, selectionOf(picture) !== undefined), {
      map,
      palette,
    });
  };

export const outlining =
  ({ color, entry }: Swatch, options: RimOptions): Retouching =>
  (snapshot, range) => {
    const pixel = pixelFinder(snapshot.picture)(color, entry);
    return retouchCels(snapshot.picture, celsToRetouch(snapshot, range, true), outline(pixel, options));
  };

/** Makes the edit. The colours in hand follow their entries. */
export const retouch = (editor: Editor, label: string, retouching: Retouching, scope: Scope): Promise<void> =>
  transact(editor, label, function* (head) {
    const held = [false, true].map((secondary) => entryInHand(editor, secondary));
    return {
      picture: yield* retouching(head, rangeOfScope(editor, scope)),
      after(changed) {
        if (!changed) notify(editor, 'Nothing changed: no pixel within reach takes another colour.');
        else if (head.picture.indexed) followEntries(editor, held);
      },
    };
  });
