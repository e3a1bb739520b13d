import { moved, reoriented, type Cutout } from '../../document/selection/cutout.js';
import { liftCels, movableCels, putDownCels } from '../../document/selection/floating-range.js';
import { lift } from '../../document/selection/floating.js';
import { pivotOf } from '../../document/selection/in-view.js';
import type { Matrix } from '../../document/live-shape.js';
import { selectionOf, type Picture } from '../../document/picture.js';
import { liftTile, wrapped } from '../../document/selection/wrapping.js';
import type { Snapshot } from '../../history/change.js';
import { reorientation } from '../../paint/shapes/arrange.js';
import { translation } from '../../paint/shapes/matrix.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { Reorientation } from '../../pixels/resample.js';
import type { MaybeWork, Work } from '../../pixels/work.js';
import { pixelCels, withShapesAlong } from '../../tools/selection/range-shapes.js';
import { headOf } from '../core/actions.js';
import { hasRange, widerRange } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';
import { tiled } from '../drawing/drawing-settings.js';
import { currentReference, placeReference } from './reference-actions.js';

export const hasSelection = (editor: Editor): boolean => selectionOf(headOf(editor).picture) !== undefined;

/** What is done to pixels, and the same for the shapes of whole cels. */
interface Transformation {
  alter(cutout: Cutout, picture: Size): MaybeWork<Cutout>;
  matrix?(picture: Size): Matrix;
  readonly take?: typeof lift;
}

/** For an edit: transforms the selected pixels, or with no selection all, of the chosen cels. */
export function* transformChosen(
  editor: Editor,
  { picture, focus }: Snapshot,
  { alter, matrix, take }: Transformation,
): Work<Picture> {
  const cels = movableCels(picture, focus, widerRange(editor));
  if (typeof cels === 'string') throw new Refusal(cels);
  const lifted = yield* liftCels(picture, matrix ? pixelCels(picture, cels) : cels, take);
  const altered =
    lifted.length > 0 ? yield* putDownCels(lifted, (cutout) => alter(cutout, picture)) : picture;
  return matrix ? yield* withShapesAlong(altered, cels, matrix(picture)) : altered;
}

/** What is transformed goes between these in the label. */
type Words = readonly [verb: string, manner: string];

function transform(editor: Editor, [verb, manner]: Words, transformation: Transformation): Promise<void> {
  const what = hasSelection(editor) ? 'selection' : hasRange(editor) ? 'cels' : 'layer';
  return transact(editor, `${verb} ${what} ${manner}`, (head) =>
    transformChosen(editor, head, transformation),
  );
}

/** In tiled mode it wraps. */
export function movePixels(editor: Editor, manner: string, by: Point): Promise<void> {
  if (currentReference(editor))
    return placeReference(editor, `Move reference ${manner}`, (box) => ({
      ...box,
      x: box.x + by.x,
      y: box.y + by.y,
    }));
  const wraps = tiled(editor).value;
  return transform(editor, ['Move', manner], {
    alter: (cutout, size) => (wraps ? wrapped(moved(cutout, by), size) : moved(cutout, by)),
    matrix: () => translation(by.x, by.y),
    take: wraps ? liftTile : lift,
  });
}

export const reorientChosen = (editor: Editor, words: Words, reorient: Reorientation): Promise<void> =>
  transform(editor, words, {
    alter: (cutout, size) => reorientPixels(cutout, size, reorient),
    matrix(size) {
      const { across, down } = reorient(size);
      const whole = { left: 0, top: 0, right: size.width - 1, bottom: size.height - 1 };
      return reorientation(whole, [across.x, down.x, across.y, down.y, 0, 0]);
    },
  });

/** A selection flips or turns about its pivot or its own middle, and a whole cel about the picture's. */
function* reorientPixels(cutout: Cutout, picture: Size, reorient: Reorientation): Work<Cutout> {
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
