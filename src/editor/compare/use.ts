import { batch } from '@preact/signals-core';
import { celOf, existingCel, withCel } from '../../document/picture.js';
import { sameSize } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { finish } from '../../pixels/work.js';
import type { Algorithm } from '../../raster/algorithm.js';
import type { OptionValues } from '../../raster/option.js';
import { resultOf, type Stroke } from '../../tools/tool.js';
import { headOf, perform } from '../core/actions.js';
import { lastShapeHere, optionsUnder, comparedShape } from './compared-shape.js';
import { changesMeet, withChanges } from './swap.js';
import type { Editor } from '../core/editor.js';
import { lastShape, strokeRefusal, type FinishedStroke } from '../drawing/gesture.js';
import { notify } from '../core/notices.js';
import { setOption } from '../drawing/tool-settings.js';

/** The cel as each drawing of a stroke left it, newest first: undo and redo may have brought back any of them. */
const drawings = new WeakMap<Stroke, readonly Surface[]>();

/**
 * Puts a new drawing of the stroke in the place of whichever one the picture holds, or of none if it was undone.
 * Later work stays as it is. Pixels cannot tell where such work ends and the shape begins, so if the two touch,
 * nothing is redrawn. Returns why not.
 */
function redraw(
  editor: Editor,
  last: FinishedStroke,
  algorithm: Algorithm,
  options: OptionValues,
): string | undefined {
  const document = editor.document.value;
  const { picture, step } = headOf(editor);
  const { focus } = last.context;
  if (existingCel(picture, focus) !== focus) return 'The layer or frame of the last shape is gone.';
  if (!sameSize(picture, last.context.picture)) return 'The picture has changed size since the last shape.';
  const refusal = strokeRefusal(editor, { picture, focus });
  if (refusal) return refusal;

  const context = { ...last.context, algorithm: algorithm.id, options };
  const result = finish(resultOf(last.heldTool.tool.start(context), last.stroke));
  const [blank, wanted, now] = [context.picture, result.picture, picture].map((each) => celOf(each, focus));
  const earlier = drawings.get(last.stroke) ?? [celOf(last.result.picture, focus)];
  const held = [...earlier, blank].find(
    (cel) => !changesMeet(cel, blank, now) && !changesMeet(cel, wanted, now),
  );
  if (!held) return 'The picture has changed around the last shape. Go back to that step to redraw it.';

  document.commit(
    `${last.heldTool.tool.name} · redrawn by ${algorithm.name}`,
    withCel(picture, focus, withChanges(held, wanted, now)),
    focus,
  );
  const stepId = headOf(editor).step.id;
  if (stepId === step.id) return `${algorithm.name} gives the pixels that are already there.`;
  drawings.set(last.stroke, [wanted, ...earlier]);
  lastShape(editor).value = { ...last, stepId, context, result };
  return undefined;
}

/** Chooses the algorithm for the compared shape's tool, and redraws the last shape with it as one undo step. */
export function useAlgorithm(editor: Editor, algorithm: Algorithm): Promise<void> {
  return perform(editor, () =>
    batch(() => {
      const compared = comparedShape(editor);
      const last = compared.source === 'last' ? lastShapeHere(editor) : undefined;
      if (compared.kind !== algorithm.kind) return;
      const options = optionsUnder(editor, compared, algorithm);
      setOption(editor, compared.tool, 'algorithm', algorithm.id);
      const chosen = `The ${compared.tool.name} tool now uses ${algorithm.name}.`;
      if (!last) return notify(editor, chosen);
      const whyNot = redraw(editor, last, algorithm, options);
      if (whyNot) notify(editor, `${whyNot} ${chosen}`);
    }),
  );
}
