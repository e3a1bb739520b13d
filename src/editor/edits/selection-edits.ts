import { moved, reoriented, type Cutout } from '../../document/cutout.js';
import { alterFloating, lift, putDown } from '../../document/floating.js';
import { pivotOf } from '../../document/in-view.js';
import { selectionOf } from '../../document/picture.js';
import { liftTile, wrapped } from '../../document/wrapping.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { Reorientation } from '../../pixels/resample.js';
import type { MaybeWork, Work } from '../../pixels/work.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { tiled } from '../drawing/drawing-settings.js';
import { checkPaintable } from '../drawing/gesture.js';

export const hasSelection = (editor: Editor): boolean => selectionOf(headOf(editor).picture) !== undefined;

/** Alters the selected pixels, or with no selection the cel's. `verb` and `manner` surround that in the label. */
export function alterPixels(
  editor: Editor,
  [verb, manner]: readonly [verb: string, manner: string],
  alter: (cutout: Cutout, picture: Size) => MaybeWork<Cutout>,
): Promise<void> {
  return transact(editor, `${verb} ${hasSelection(editor) ? 'selection' : 'layer'} ${manner}`, (head) => {
    checkPaintable(head);
    return alterFloating(head.picture, head.focus, (cutout) => alter(cutout, head.picture));
  });
}

/** As `alterPixels`, for a move. In tiled mode it wraps. */
export function movePixels(editor: Editor, manner: string, by: Point): Promise<void> {
  const wraps = tiled(editor).value;
  return transact(editor, `Move ${hasSelection(editor) ? 'selection' : 'layer'} ${manner}`, function* (head) {
    const { picture, focus } = head;
    checkPaintable(head);
    const { cutout, ground } = yield* (wraps ? liftTile : lift)(picture, focus);
    const there = moved(cutout, by);
    return yield* putDown(picture, focus, { ground, cutout: wraps ? yield* wrapped(there, picture) : there });
  });
}

/** A selection flips or turns about its pivot or its own middle, and a whole cel about the picture's. */
export function* reorientPixels(cutout: Cutout, picture: Size, reorient: Reorientation): Work<Cutout> {
  const { across, down } = reorient(cutout);
  const turns = across.x === 0;
  const result = yield* reoriented(cutout, reorient, turns ? pivotOf(cutout, picture) : cutout.pivot);
  if (cutout.mask) return result;
  const x = cutout.x + (cutout.width - picture.width) / 2;
  const y = cutout.y + (cutout.height - picture.height) / 2;
  return moved(result, {
    x: Math.trunc(x * across.x + y * across.y - x),
    y: Math.trunc(x * down.x + y * down.y - y),
  });
}
