import { batch, computed, effect, signal, untracked, type Signal } from '@preact/signals-core';
import { celKey, existingCel, type Picture } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import type { StrokePoint } from '../../paint/freehand/nib.js';
import { samePoint, type Point } from '../../pixels/rect.js';
import { startTool } from '../../tools/start-tool.js';
import { resultOf, type Modifiers, type Stroke, type StrokeResult } from '../../tools/tool.js';
import { headOf, perform } from '../core/actions.js';
import { ScreenWork } from '../core/screen-work.js';
import { field, type Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { Refusal } from '../core/refusal.js';
import { transact, type PictureEdit } from '../core/transact.js';
import { afterStroke } from './finished-stroke.js';
import { lastStrokeEnd } from './last-point.js';
import { checkPaintable, paintRefusal, strokeRefusal } from './paintable.js';
import { stopsAtShapes } from './shape-layer-guard.js';
import { contextFor, type HeldTool } from './tool-context.js';
import { algorithmOf } from './tool-settings.js';

/** A stroke stays with the cel that it began on, whichever is chosen meanwhile. */
interface Home {
  readonly documentId: string;
  /** Unknown until the commands asked for before the stroke have run: one of them may be choosing the cel. */
  readonly cel: Signal<CelAddress | undefined>;
}

function newHome(editor: Editor): Home {
  const cel = signal<CelAddress | undefined>(undefined);
  void perform(editor, () => void (cel.value = headOf(editor).focus));
  return { documentId: editor.document.value.id, cel };
}

/** The picture with the stroke's cel in focus, or nothing if that cel is gone. */
function atHome(editor: Editor, home: Home): Snapshot | undefined {
  const { picture, focus } = headOf(editor);
  const cel = home.cel.value ?? focus;
  const stands = home.documentId === editor.document.value.id && existingCel(picture, cel) === cel;
  return stands ? { picture, focus: cel } : undefined;
}

const gesture = field((editor) => {
  const heldTool = signal<HeldTool | undefined>(undefined);
  const home = signal<Home | undefined>(undefined);
  const stroke = signal<Stroke | undefined>(undefined);
  const context = computed(() => {
    const snapshot = home.value && atHome(editor, home.value);
    return heldTool.value && snapshot && { ...contextFor(editor, heldTool.value), ...snapshot };
  });
  // The tool starts afresh whenever its context changes, so a setting can change in mid-drag.
  const follow = computed(
    () => context.value && heldTool.value && startTool(heldTool.value.tool, context.value),
  );
  let latest: ScreenWork<StrokeResult> | undefined;
  const attempt = computed(() => {
    latest?.stop();
    const work = stroke.value && follow.value && resultOf(follow.value, stroke.value);
    return (latest = work && new ScreenWork(work, headOf(editor).picture));
  });
  // While a long one is being worked out, the one before it shows.
  let shown: StrokeResult | undefined;
  const result = computed(() => {
    if (!attempt.value) return (shown = undefined);
    shown = attempt.value.result.value ?? {
      ...(shown ?? { picture: headOf(editor).picture }),
      status: 'Working…',
    };
    return shown;
  });
  // A stroke that has nowhere to go is dropped, and an open shape is finished when another cel is chosen.
  effect(() => {
    const [held, now] = [heldTool.value, context.value];
    if (!held) return;
    if (!now || (held.tool.paints && paintRefusal(now))) cancelStroke(editor);
    else if (held.tool.gesture === 'many-points' && celKey(now.focus) !== celKey(headOf(editor).focus))
      untracked(() => endStroke(editor));
  });
  return { heldTool, home, context, stroke, attempt, result };
});

export const toolInUse = (editor: Editor): HeldTool | undefined => gesture(editor).heldTool.value;

export const activeStroke = (editor: Editor): Stroke | undefined => gesture(editor).stroke.value;

/** The cel that the stroke in progress is on, or else the current one. */
export const celInHand = (editor: Editor): CelAddress =>
  (gesture(editor).context.value ?? headOf(editor)).focus;

/** Replaces the points of the stroke in progress. */
export function reshapeStroke(editor: Editor, points: readonly Point[]): void {
  const { stroke } = gesture(editor);
  if (stroke.value) stroke.value = { ...stroke.value, points };
}

/** What the stroke in progress would give if it ended now. */
export const liveResult = (editor: Editor): StrokeResult | undefined => gesture(editor).result.value;

/** The picture with the stroke in progress. */
export const shownPicture = (editor: Editor): Picture => (liveResult(editor) ?? headOf(editor)).picture;

export function beginStroke(
  editor: Editor,
  heldTool: HeldTool,
  point: StrokePoint,
  modifiers: Modifiers,
): void {
  const refusal = heldTool.tool.paints ? strokeRefusal(editor) : undefined;
  if (refusal) return notify(editor, refusal);
  if (stopsAtShapes(editor, heldTool.tool)) return;
  batch(() => {
    gesture(editor).heldTool.value = heldTool;
    gesture(editor).home.value = newHome(editor);
    gesture(editor).stroke.value = {
      points: heldTool.tool.gesture === 'two-points' ? [point, point] : [point],
      modifiers,
      pressed: modifiers,
    };
  });
}

const force = ({ size, opacity }: StrokePoint): number => size ?? opacity ?? 1;

/** `passed` is every point since the last call; it is empty when only the modifier keys changed. */
export function extendStroke(editor: Editor, passed: readonly StrokePoint[], modifiers: Modifiers): void {
  const { heldTool, stroke } = gesture(editor);
  if (!heldTool.value || !stroke.value) return;
  const points = [...stroke.value.points];
  let changed = JSON.stringify(modifiers) !== JSON.stringify(stroke.value.modifiers);
  for (const point of passed) {
    const last = points[points.length - 1];
    if (samePoint(point, last) && force(point) <= force(last)) continue;
    if (heldTool.value.tool.gesture !== 'freehand') points.pop();
    points.push(point);
    changed = true;
  }
  if (changed) stroke.value = { ...stroke.value, points, modifiers };
}

export function cancelStroke(editor: Editor): void {
  batch(() => {
    gesture(editor).heldTool.value = undefined;
    gesture(editor).stroke.value = undefined;
  });
}

/** Commits the stroke in progress as one undo step. */
export function endStroke(editor: Editor): void {
  const heldTool = toolInUse(editor);
  const stroke = activeStroke(editor);
  const previewed = gesture(editor).attempt.value;
  const [home, begun] = [gesture(editor).home.value, gesture(editor).context.value];
  if (!heldTool || !stroke || !previewed || !home || !begun) return;
  const label = [heldTool.tool.name, algorithmOf(editor, heldTool.tool)?.name].filter(Boolean).join(' · ');
  const edit: PictureEdit = function* () {
    const now = atHome(editor, home);
    if (!now) throw new Refusal('The layer or frame that the stroke was on is gone.');
    // What was ahead in the queue may have moved the picture from under the preview.
    const isStale = now.picture !== begun.picture || celKey(now.focus) !== celKey(begun.focus);
    const context = isStale ? { ...begun, ...now, trail: undefined, ...lastStrokeEnd(editor) } : begun;
    if (isStale && heldTool.tool.paints) checkPaintable(context);
    const result = yield* isStale ? resultOf(startTool(heldTool.tool, context), stroke) : previewed.rest();
    const finished = { documentId: editor.document.value.id, heldTool, context, stroke, result };
    return {
      picture: result.picture,
      label: result.label,
      after: (changed) => afterStroke(editor, finished, changed),
    };
  };
  batch(() => {
    cancelStroke(editor);
    void perform(editor, () => transact(editor, label, edit));
  });
}
