import { moved, reoriented, type Cutout } from '../../document/cutout.js';
import { alterFloating } from '../../document/floating.js';
import { selectionOf, type Picture } from '../../document/picture.js';
import type { Head } from '../../history/journal.js';
import type { Size } from '../../pixels/rect.js';
import type { Reorientation } from '../../pixels/resample.js';
import type { Work } from '../../pixels/work.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { paintRefusal } from '../drawing/gesture.js';
import { editInSlices } from '../long-edit.js';
import { notify } from '../core/notices.js';

export const hasSelection = (editor: Editor): boolean => selectionOf(headOf(editor).picture) !== undefined;

/** One undo step on the current cel, or a notice if its layer is locked or hidden. */
export async function editCel(
  editor: Editor,
  label: string,
  edit: (head: Head) => Work<Picture>,
): Promise<void> {
  const refusal = paintRefusal(headOf(editor));
  if (refusal) notify(editor, refusal);
  else await editInSlices(editor, label, edit);
}

/** Alters the selected pixels, or with no selection the cel's. `verb` and `manner` surround that in the label. */
export function alterPixels(
  editor: Editor,
  [verb, manner]: readonly [verb: string, manner: string],
  alter: (cutout: Cutout, picture: Size) => Cutout | Work<Cutout>,
): Promise<void> {
  return editCel(
    editor,
    `${verb} ${hasSelection(editor) ? 'selection' : 'layer'} ${manner}`,
    ({ picture, focus }) => alterFloating(picture, focus, (cutout) => alter(cutout, picture)),
  );
}

/** A selection flips or turns about its own middle, and a whole cel about the picture's. */
export function* reorientPixels(cutout: Cutout, picture: Size, reorient: Reorientation): Work<Cutout> {
  const result = yield* reoriented(cutout, reorient);
  if (cutout.mask) return result;
  const { across, down } = reorient(cutout);
  const x = cutout.x + (cutout.width - picture.width) / 2;
  const y = cutout.y + (cutout.height - picture.height) / 2;
  return moved(result, {
    x: Math.trunc(x * across.x + y * across.y - x),
    y: Math.trunc(x * down.x + y * down.y - y),
  });
}
