import { effect, signal } from '@preact/signals-core';
import type { ToolContext } from '../../tools/tool.js';
import { headOf, pictureKey } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';

/** What Shift+click goes on from. */
export type StrokeEnd = Pick<ToolContext, 'lastPoint' | 'trail'>;

/** A trail holds on to old pixels, so only the newest few are kept. */
const TRAILS_KEPT = 32;

const stepKey = (editor: Editor, stepId: number | undefined): string => `${pictureKey(editor)} ${stepId}`;

/** By undo step, so that undo and redo bring back the end that belongs to the picture. */
const strokeEnds = field((editor) => {
  const byStep = new Map<string, StrokeEnd>();
  effect(() => {
    const { id, parent } = headOf(editor).step;
    const lastPoint = byStep.get(stepKey(editor, parent))?.lastPoint;
    if (lastPoint && !byStep.has(stepKey(editor, id))) byStep.set(stepKey(editor, id), { lastPoint });
  });
  return { byStep, withTrails: [] as string[], revision: signal(0) };
});

/** The end of the last stroke that is still in the picture. */
export function lastStrokeEnd(editor: Editor): StrokeEnd {
  const { byStep, revision } = strokeEnds(editor);
  const { id, parent } = headOf(editor).step;
  void revision.value;
  return byStep.get(stepKey(editor, id)) ?? { lastPoint: byStep.get(stepKey(editor, parent))?.lastPoint };
}

export function noteStrokeEnd(editor: Editor, end: StrokeEnd): void {
  const { byStep, withTrails, revision } = strokeEnds(editor);
  const key = stepKey(editor, headOf(editor).step.id);
  byStep.set(key, end);
  if (withTrails.at(-1) !== key) withTrails.push(key);
  for (const old of withTrails.splice(0, withTrails.length - TRAILS_KEPT))
    byStep.set(old, { lastPoint: byStep.get(old)?.lastPoint });
  revision.value++;
}
