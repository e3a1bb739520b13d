import { batch, computed, signal } from '@preact/signals-core';
import { layerOf, layerRefusal, type Picture } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { samePoint, type Point } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import {
  resultOf,
  type Modifiers,
  type StrokeResult,
  type Stroke,
  type Tool,
  type ToolContext,
} from '../../tools/tool.js';
import { headOf, perform } from '../core/actions.js';
import { Background } from '../core/background.js';
import { Refusal, transact, type PictureEdit } from '../core/transact.js';
import { firstColor, secondColor } from './colors.js';
import { drawingSettings } from './drawing-settings.js';
import { field, type Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { algorithmOf, optionsOf } from './tool-settings.js';

/** Which tool is down, and with which button. */
export interface HeldTool {
  readonly tool: Tool;
  readonly secondary: boolean;
}

/** A stroke that was committed, with all that is needed to draw it again. */
export interface FinishedStroke {
  readonly documentId: string;
  readonly heldTool: HeldTool;
  readonly context: ToolContext;
  readonly stroke: Stroke;
  readonly result: StrokeResult;
  /** Once it is redrawn, the cel as each earlier drawing left it, newest first: undo may bring back any of them. */
  readonly earlier?: readonly Surface[];
}

/** The last stroke that drew a shape. */
export const lastShape = field(() => signal<FinishedStroke | undefined>(undefined));

const lastPoint = field(() =>
  signal<{ readonly documentId: string; readonly at?: Point } | undefined>(undefined),
);

const gesture = field((editor) => {
  const heldTool = signal<HeldTool | undefined>(undefined);
  const stroke = signal<Stroke | undefined>(undefined);
  // The tool starts afresh whenever its context changes, so a setting can change in mid-drag.
  const follow = computed(() => heldTool.value?.tool.start(contextFor(editor, heldTool.value)));
  let latest: Background<StrokeResult> | undefined;
  const attempt = computed(() => {
    latest?.stop();
    const work = stroke.value && follow.value && resultOf(follow.value, stroke.value);
    return (latest = work && new Background(work, headOf(editor).picture));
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
  return { heldTool, stroke, attempt, result };
});

export function contextFor(editor: Editor, { tool, secondary }: HeldTool): ToolContext {
  const { picture, focus } = headOf(editor);
  const colors = [firstColor(editor).value, secondColor(editor).value];
  const [color, otherColor] = secondary ? colors.reverse() : colors;
  const algorithm = algorithmOf(editor, tool)?.id ?? '';
  const last = lastPoint(editor).value;
  return {
    picture,
    focus,
    color,
    otherColor,
    algorithm,
    options: optionsOf(editor, tool),
    drawing: drawingSettings(editor),
    lastPoint: last?.documentId === editor.document.value.id ? last.at : undefined,
  };
}

export const toolInUse = (editor: Editor): HeldTool | undefined => gesture(editor).heldTool.value;

export const activeStroke = (editor: Editor): Stroke | undefined => gesture(editor).stroke.value;

/** Replaces the points of the stroke in progress. */
export function reshapeStroke(editor: Editor, points: readonly Point[]): void {
  const { stroke } = gesture(editor);
  if (stroke.value) stroke.value = { ...stroke.value, points };
}

/** What the stroke in progress would give if it ended now. */
export const liveResult = (editor: Editor): StrokeResult | undefined => gesture(editor).result.value;

/** The picture with the stroke in progress. */
export const shownPicture = (editor: Editor): Picture => (liveResult(editor) ?? headOf(editor)).picture;

/** Why the current layer cannot be painted on, if it cannot. */
export const paintRefusal = ({ picture, focus }: Snapshot): string | undefined =>
  layerRefusal(picture, layerOf(picture, focus));

/** For an edit: refuses if the current layer cannot be painted on. */
export function checkPaintable(snapshot: Snapshot): void {
  const refusal = paintRefusal(snapshot);
  if (refusal) throw new Refusal(refusal);
}

/** As `paintRefusal`, but a tab that is read-only says that first. */
export const strokeRefusal = (editor: Editor, snapshot: Snapshot = headOf(editor)): string | undefined =>
  editor.document.value.refusal.value ?? paintRefusal(snapshot);

export function beginStroke(editor: Editor, heldTool: HeldTool, point: Point, modifiers: Modifiers): void {
  const refusal = heldTool.tool.paints ? strokeRefusal(editor) : undefined;
  if (refusal) return notify(editor, refusal);
  batch(() => {
    gesture(editor).heldTool.value = heldTool;
    gesture(editor).stroke.value = {
      points: heldTool.tool.gesture === 'two-points' ? [point, point] : [point],
      modifiers,
    };
  });
}

/** `passed` is every point since the last call; it is empty when only the modifier keys changed. */
export function extendStroke(editor: Editor, passed: readonly Point[], modifiers: Modifiers): void {
  const { heldTool, stroke } = gesture(editor);
  if (!heldTool.value || !stroke.value) return;
  const points = [...stroke.value.points];
  let changed = JSON.stringify(modifiers) !== JSON.stringify(stroke.value.modifiers);
  for (const point of passed) {
    if (samePoint(point, points[points.length - 1])) continue;
    if (heldTool.value.tool.gesture !== 'freehand') points.pop();
    points.push(point);
    changed = true;
  }
  if (changed) stroke.value = { points, modifiers };
}

export function cancelStroke(editor: Editor): void {
  batch(() => {
    gesture(editor).heldTool.value = undefined;
    gesture(editor).stroke.value = undefined;
  });
}

function afterStroke(editor: Editor, finished: FinishedStroke, changed: boolean): void {
  const { documentId, heldTool, stroke, result } = finished;
  if (result.picked !== undefined)
    (heldTool.secondary ? secondColor : firstColor)(editor).value = result.picked;
  if (result.refusal) notify(editor, result.refusal);
  if (heldTool.tool.paints) lastPoint(editor).value = { documentId, at: stroke.points.at(-1) };
  if (result.shape && changed) lastShape(editor).value = finished;
}

/** Commits the stroke in progress as one undo step. */
export function endStroke(editor: Editor): void {
  const heldTool = toolInUse(editor);
  const stroke = activeStroke(editor);
  const previewed = gesture(editor).attempt.value;
  if (!heldTool || !stroke || !previewed) return;
  const begun = contextFor(editor, heldTool);
  const label = [heldTool.tool.name, algorithmOf(editor, heldTool.tool)?.name].filter(Boolean).join(' · ');
  const edit: PictureEdit = function* ({ picture, focus }) {
    const context = { ...begun, picture, focus };
    // What was ahead in the queue may have moved the picture from under the preview.
    const isStale = picture !== begun.picture || focus !== begun.focus;
    if (isStale && heldTool.tool.paints) checkPaintable(context);
    const result = yield* isStale ? resultOf(heldTool.tool.start(context), stroke) : previewed.rest();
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
