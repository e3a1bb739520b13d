import { selectionBounds } from '../../document/selection-shape.js';
import { drawnBounds, reframePicture, remapPicture } from '../../document/reshape.js';
import { deselect } from '../../document/selection.js';
import { sameSize } from '../../pixels/rect.js';
import { flipHorizontally, flipVertically, turn, type Reorientation } from '../../pixels/resample.js';
import { sizeText } from '../../tools/drag-geometry.js';
import { headOf } from '../actions.js';
import type { Command, Editor } from '../editor.js';
import { editAllCels, withProgress } from '../long-edit.js';
import { notify } from '../notices.js';
import { hasSelection } from '../selection-edits.js';

const reorienting = (id: string, label: string, reorient: Reorientation): Command => ({
  id,
  label,
  menu: ['Image', 'turn'],
  run(editor) {
    const mapping = reorient(headOf(editor).picture);
    return editAllCels(editor, label, ({ picture }) => remapPicture(picture, mapping), mapping.size.height);
  },
});

async function crop(editor: Editor): Promise<void> {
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

async function trim(editor: Editor): Promise<void> {
  const { picture } = headOf(editor);
  const area = await withProgress(editor, 'Trim', drawnBounds(picture));
  if (!area) return notify(editor, 'Nothing is drawn, so there is nothing to trim to.');
  if (sameSize(area, picture)) return notify(editor, 'The picture has no empty margin to trim.');
  await editAllCels(editor, `Trim to ${sizeText(area)}`, () => reframePicture(picture, area), area.height);
}

export const imageCommands: readonly Command[] = [
  { id: 'crop', label: 'Crop to selection', menu: ['Image', 'size'], enabled: hasSelection, run: crop },
  { id: 'trim', label: 'Trim empty margins', menu: ['Image', 'size'], run: trim },
  reorienting('flip-picture-horizontally', 'Flip picture horizontally', flipHorizontally),
  reorienting('flip-picture-vertically', 'Flip picture vertically', flipVertically),
  reorienting('rotate-picture-right', 'Rotate picture 90° right', turn(90)),
  reorienting('rotate-picture-left', 'Rotate picture 90° left', turn(-90)),
  reorienting('rotate-picture-half', 'Rotate picture 180°', turn(180)),
];
