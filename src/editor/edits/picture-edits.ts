import { withRoomErased } from '../../document/layers/background.js';
import type { Picture } from '../../document/picture.js';
import { drawnBounds } from '../../document/reshape.js';
import { selectionBounds } from '../../document/selection/selection-shape.js';
import { deselect } from '../../document/selection/selection.js';
import { reframeWithShapes, remapWithShapes } from '../../paint/shapes/reshape-shapes.js';
import { sameSize, type Rect } from '../../pixels/rect.js';
import type { Reorientation } from '../../pixels/resample.js';
import type { Work } from '../../pixels/work.js';
import { sizeText } from '../../tools/drag-geometry.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';

export const reorientPicture = (editor: Editor, label: string, reorient: Reorientation): Promise<void> =>
  transact(editor, label, ({ picture }) => remapWithShapes(picture, reorient(picture)));

/** For an edit: makes `area` the canvas. */
export const withCanvas = (picture: Picture, area: Rect): Work<Picture> =>
  withRoomErased(picture, (plain) => reframeWithShapes(plain, area));

export const crop = (editor: Editor): Promise<void> =>
  transact(editor, 'Crop', function* ({ picture }) {
    const area = selectionBounds(picture);
    if (!area) return picture;
    return { picture: deselect(yield* withCanvas(picture, area)), label: `Crop to ${sizeText(area)}` };
  });

export const trim = (editor: Editor): Promise<void> =>
  transact(editor, 'Trim', function* ({ picture }) {
    const area = yield* drawnBounds(picture);
    if (!area) throw new Refusal('The picture is all background, so there is nothing to trim to.');
    if (sameSize(area, picture)) throw new Refusal('The picture has no empty margin to trim.');
    return { picture: yield* withCanvas(picture, area), label: `Trim to ${sizeText(area)}` };
  });
