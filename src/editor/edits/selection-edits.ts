import { moved, reoriented, type Cutout } from '../../document/cutout.js';
import { liftCels, movableCels, putDownCels } from '../../document/floating-range.js';
import { lift } from '../../document/floating.js';
import { pivotOf } from '../../document/in-view.js';
import { selectionOf } from '../../document/picture.js';
import { liftTile, wrapped } from '../../document/wrapping.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { Reorientation } from '../../pixels/resample.js';
import type { MaybeWork, Work } from '../../pixels/work.js';
import { headOf } from '../core/actions.js';
import { hasRange, widerRange } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { Refusal, transact } from '../core/transact.js';
import { tiled } from '../drawing/drawing-settings.js';

export const hasSelection = (editor: Editor): boolean => selectionOf(headOf(editor).picture) !== undefined;

/** Alters the selected pixels, or with no selection all, of the chosen cels. `verb` and `manner` surround that in the label. */
export function alterPixels(
  editor: Editor,
  [verb, manner]: readonly [verb: string, manner: string],
  alter: (cutout: Cutout, picture: Size) => MaybeWork<Cutout>,
  take = lift,
): Promise<void> {
  const what = hasSelection(editor) ? 'selection' : hasRange(editor) ? 'cels' : 'layer';
  return transact(editor, `${verb} ${what} ${manner}`, function* ({ picture, focus }) {
    const cels = movableCels(picture, focus, widerRange(editor));
    if (typeof cels === 'string') throw new Refusal(cels);
    return yield* putDownCels(yield* liftCels(picture, cels, take), (cutout) => alter(cutout, picture));
  });
}

/** As `alterPixels`, for a move. In tiled mode it wraps. */
export function movePixels(editor: Editor, manner: string, by: Point): Promise<void> {
  return tiled(editor).value
    ? alterPixels(editor, ['Move', manner], (cutout, size) => wrapped(moved(cutout, by), size), liftTile)
    : alterPixels(editor, ['Move', manner], (cutout) => moved(cutout, by));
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
