import { shownMiddle, turned, withPivot } from '../../document/selection/cutout.js';
import { liftCels, movableCels, putDownCels } from '../../document/selection/floating-range.js';
import { alterFloating, resume } from '../../document/selection/floating.js';
import { pivotOf } from '../../document/selection/in-view.js';
import type { ChoiceOption } from '../../raster/option.js';
import { headOf, perform } from '../core/actions.js';
import { widerRange } from '../core/chosen-range.js';
import { preference, type Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { checkPaintable, paintRefusal } from '../drawing/paintable.js';

export const rotationOption: ChoiceOption = {
  id: 'rotation',
  label: 'Rotation',
  description: 'How pixels are turned. Neither adds a colour',
  type: 'choice',
  initial: 'nearest',
  choices: [
    { value: 'nearest', label: 'Nearest neighbour' },
    { value: 'clean', label: 'Clean outlines' },
  ],
};

export const turnsCleanly = preference('clean-rotation', false);

/** Pixels that are turned and still float are turned again in the new way. */
export function chooseRotation(editor: Editor, clean: boolean): Promise<void> {
  turnsCleanly(editor).value = clean;
  const label = clean ? 'Rotate with clean outlines' : 'Rotate by nearest neighbour';
  return perform(editor, () =>
    transact(editor, label, function* ({ picture, focus }) {
      const lifted = picture.floating?.angle ? yield* resume(picture, focus) : undefined;
      const cels = movableCels(picture, focus, widerRange(editor));
      if (!lifted || paintRefusal({ picture, focus }) || typeof cels === 'string') return picture;
      const turning = (yield* liftCels(picture, cels)).filter(({ cutout }) => cutout.angle !== 0);
      return yield* putDownCels(turning, (cutout) => turned(cutout, 0, { clean }));
    }),
  );
}

export const hasPivot = (editor: Editor): boolean => headOf(editor).picture.floating?.pivot !== undefined;

/** Gives the selection a pivot in its middle, to be dragged from there, or takes it away. */
export function togglePivot(editor: Editor): Promise<void> {
  const had = hasPivot(editor);
  return transact(editor, had ? 'Remove pivot' : 'Add pivot', (head) => {
    checkPaintable(head);
    return alterFloating(head.picture, head.focus, (cutout) =>
      withPivot(cutout, had ? undefined : (pivotOf(cutout, head.picture) ?? shownMiddle(cutout))),
    );
  });
}
