import { drawnBounds, reframePicture, remapPicture } from '../../document/reshape.js';
import { deselect } from '../../document/selection.js';
import { selectionBounds } from '../../document/selection-shape.js';
import { sameSize } from '../../pixels/rect.js';
import type { Reorientation } from '../../pixels/resample.js';
import { sizeText } from '../../tools/drag-geometry.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { editAllCels, runPasses } from '../long-edit.js';
import { notify } from '../core/notices.js';

export function reorientPicture(editor: Editor, label: string, reorient: Reorientation): Promise<void> {
  const mapping = reorient(headOf(editor).picture);
  return editAllCels(editor, label, ({ picture }) => remapPicture(picture, mapping), mapping.size.height);
}

export async function crop(editor: Editor): Promise<void> {
  const area = selectionBounds(headOf(editor).picture);
  if (!area) return;
  await editAllCels(
    editor,
    `Crop to ${sizeText(area)}`,
    function* ({ picture }) {
      return deselect(yield* reframePicture(picture, area));
    },
    area.height,
  );
}

export async function trim(editor: Editor): Promise<void> {
  const { picture } = headOf(editor);
  const area = await runPasses(editor, 'Trim', drawnBounds(picture));
  if (!area) return notify(editor, 'The picture is all background, so there is nothing to trim to.');
  if (sameSize(area, picture)) return notify(editor, 'The picture has no empty margin to trim.');
  await editAllCels(editor, `Trim to ${sizeText(area)}`, () => reframePicture(picture, area), area.height);
}
