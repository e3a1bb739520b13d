import { batch } from '@preact/signals-core';
import { samePixelMeaning } from '../../document/color/indexed.js';
import { celOf, existingCel, withCel, type Picture } from '../../document/picture.js';
import type { LiveShape } from '../../document/live-shape.js';
import { withAlgorithmLike, withOption } from '../../paint/shapes/restyle.js';
import { isShapeLayer, shapesOf } from '../../paint/shapes/shape-cels.js';
import { sameSize } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { repairOptions, type OptionValues } from '../../raster/option.js';
import { withAltered } from '../../tools/shapes/choice.js';
import { resultOf } from '../../tools/tool.js';
import { perform } from '../core/actions.js';
import { Refusal } from '../core/refusal.js';
import { transact, type Edited } from '../core/transact.js';
import { lastShapeHere, optionsUnder, comparedShape } from './compared-shape.js';
import { firstUntouched, withChanges } from './swap.js';
import type { Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { lastShape, type FinishedStroke } from '../drawing/finished-stroke.js';
import { strokeRefusal } from '../drawing/paintable.js';
import { setOption } from '../drawing/tool-settings.js';
import { setShapesAlgorithm } from '../shapes/restyling.js';

/**
 * Puts a new drawing of the stroke in the place of whichever one the picture holds, or of none if it was undone.
 * Later work stays as it is. Pixels cannot tell where such work ends and the shape begins, so if the two touch,
 * nothing is redrawn, and `whyNot` words the notice.
 */
function* redraw(
  editor: Editor,
  picture: Picture,
  last: FinishedStroke,
  { algorithm, options }: { readonly algorithm: Algorithm; readonly options: OptionValues },
  whyNot: (reason: string) => string,
): Work<Edited> {
  const refused = (reason: string): Refusal => new Refusal(whyNot(reason));
  const { focus } = last.context;
  if (existingCel(picture, focus) !== focus) throw refused('The layer or frame of the last shape is gone.');
  const refusal = strokeRefusal(editor, { picture, focus });
  if (refusal) throw refused(refusal);

  if (isShapeLayer(picture, focus)) {
    const shapes = shapesOf(picture, focus).filter(({ id }) => id === last.result.shapeId);
    if (shapes.length === 0) throw refused('The last shape is gone.');
    const own = repairOptions(algorithm.options, options);
    const restyle = (shape: LiveShape): LiveShape =>
      withAlgorithmLike(
        Object.entries(own).reduce((so, [id, value]) => withOption(so, id, value), shape),
        algorithm,
      );
    return { picture: yield* withAltered({ picture, focus }, shapes, restyle), focus };
  }
  if (!sameSize(picture, last.context.picture))
    throw refused('The picture has changed size since the last shape.');
  if (!samePixelMeaning(picture, last.context.picture))
    throw refused('The picture’s colours have changed since the last shape.');

  const context = { ...last.context, algorithm: algorithm.id, options };
  const result = yield* resultOf(last.heldTool.tool.start(context), last.stroke);
  const [blank, wanted, now] = [context.picture, result.picture, picture].map((each) => celOf(each, focus));
  const earlier = [celOf(last.result.picture, focus), ...(last.earlier ?? [])];
  const held = yield* firstUntouched([...earlier, blank], [blank, wanted], now);
  if (!held)
    throw refused('The picture has changed around the last shape. Go back to that step to redraw it.');
  return {
    picture: withCel(picture, focus, yield* withChanges(held, wanted, now)),
    focus,
    after(changed) {
      if (changed) lastShape(editor).value = { ...last, context, result, earlier };
      else notify(editor, whyNot(`${algorithm.name} gives the pixels that are already there.`));
    },
  };
}

/** Chooses the algorithm for the compared shape's tool, and redraws the last shape with it as one undo step. */
export function useAlgorithm(editor: Editor, algorithm: Algorithm): Promise<void> {
  return perform(editor, () =>
    batch(() => {
      const compared = comparedShape(editor);
      const last = compared.source === 'last' ? lastShapeHere(editor) : undefined;
      if (compared.kind !== algorithm.kind) return;
      if (compared.source === 'selected') return setShapesAlgorithm(editor, algorithm);
      const options = optionsUnder(editor, compared, algorithm);
      setOption(editor, compared.tool, 'algorithm', algorithm.id);
      const chosen = `The ${compared.tool.name} tool now uses ${algorithm.name}.`;
      if (!last) return notify(editor, chosen);
      return transact(editor, `${last.heldTool.tool.name} · redrawn by ${algorithm.name}`, ({ picture }) =>
        redraw(editor, picture, last, { algorithm, options }, (reason) => `${reason} ${chosen}`),
      );
    }),
  );
}
