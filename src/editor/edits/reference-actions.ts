import { layerTree } from '../../document/layers/layer-tree.js';
import { moveItems } from '../../document/layers/layers.js';
import { nextId } from '../../document/lists.js';
import { withSurface, type Picture } from '../../document/picture.js';
import {
  fittedIn,
  referenceImage,
  referenceKey,
  referenceOf,
  withReferenceAt,
} from '../../document/layers/reference.js';
import type { Reference } from '../../document/structure.js';
import type { Rect } from '../../pixels/rect.js';
import { resample, type Reorientation } from '../../pixels/resample.js';
import { placingRefusal } from '../../tools/reference-drags.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';

export const currentReference = (editor: Editor): Reference | undefined =>
  referenceOf(headOf(editor).picture, headOf(editor).focus);

/** Gives the current reference the box that `boxFor` makes of its own. */
export const placeReference = (
  editor: Editor,
  label: string,
  boxFor: (reference: Reference, picture: Picture) => Rect,
): Promise<void> =>
  transact(editor, label, (head) => {
    const [reference, refusal] = [referenceOf(head.picture, head.focus), placingRefusal(head)];
    if (refusal) throw new Refusal(refusal);
    return reference
      ? withReferenceAt(head.picture, head.focus, boxFor(reference, head.picture))
      : head.picture;
  });

export const fitReference = (editor: Editor): Promise<void> =>
  placeReference(editor, 'Fit reference', (reference, picture) =>
    fittedIn(picture, referenceImage(picture, reference) ?? reference),
  );

/** Flips the current reference, or turns it by quarters, about its middle. Any copies of it stay as they are. */
export const reorientReference = (editor: Editor, label: string, reorient: Reorientation): Promise<void> =>
  transact(editor, label, function* (head) {
    const { picture, focus } = head;
    const [old, refusal, id] = [referenceOf(picture, focus), placingRefusal(head), nextId(picture)];
    if (refusal) throw new Refusal(refusal);
    const image = old && referenceImage(picture, old);
    if (!old || !image) return picture;
    const mapping = reorient(image);
    const [width, height] = mapping.across.x === 0 ? [old.height, old.width] : [old.width, old.height];
    const box = { x: old.x + (old.width - width) / 2, y: old.y + (old.height - height) / 2, width, height };
    const turned = withSurface(
      { ...picture, nextId: id + 1 },
      referenceKey(id),
      yield* resample(image, mapping),
    );
    return withReferenceAt(turned, focus, box, id);
  });

/** Takes the current layer past all the others, but for a background. */
export const sendReference = (editor: Editor, side: 'above' | 'below'): Promise<void> =>
  transact(editor, `Reference ${side} the picture`, ({ picture, focus }) => {
    const tree = layerTree(picture);
    const { id } = tree[side === 'above' ? tree.length - 1 : 0].item;
    return moveItems(picture, [focus.layerId], { id, side });
  });
