import { batch, computed, effect, signal, untracked, type Signal } from '@preact/signals-core';
import { celKey, existingCel, layerOf, layerRefusal, type Picture } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import type { StrokePoint } from '../../paint/freehand/nib.js';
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
import { startTool } from '../../tools/start-tool.js';
import { headOf, perform } from '../core/actions.js';
import { Background } from '../core/background.js';
import { widerRange } from '../core/chosen-range.js';
import { Refusal } from '../core/refusal.js';
import { transact, type PictureEdit } from '../core/transact.js';
import { inkColors, takeSwatch } from './colors.js';
import { drawingSettings } from './drawing-settings.js';
import { field, type Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { lastStrokeEnd, noteStrokeEnd } from './last-point.js';
import { chooseShapes, shapeChoice } from './shape-choice.js';
import { stopsAtShapes } from './shape-layer-guard.js';
import { algorithmOf, optionsOf } from './tool-settings.js';
import { takeTile, tileInHand } from './tile-in-hand.js';

/** Which tool is down, and with which button. */
export interface HeldTool {
  readonly tool: Tool;
  readonly secondary: boolean;
  /** How near the press must be to take hold of something, in the picture's pixels. */
  readonly reach?: number;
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

export function contextFor(editor: Editor, { tool, secondary, reach }: HeldTool): ToolContext {
  const { picture, focus } = headOf(editor);
  const algorithm = algorithmOf(editor, tool)?.id ?? '';
  return {
    picture,
    focus,
    ...inkColors(editor, secondary),
    algorithm,
    options: optionsOf(editor, tool),
    drawing: drawingSettings(editor),
    range: widerRange(editor),
    choice: shapeChoice(editor),
    tileInHand: tileInHand(editor, secondary),
    reach,
    ...lastStrokeEnd(editor),
  };
}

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

function afterStroke(editor: Editor, finished: FinishedStroke, changed: boolean): void {
  const { heldTool, stroke, result } = finished;
  if (result.picked !== undefined)
    takeSwatch(editor, { color: result.picked, entry: result.pickedEntry }, heldTool.secondary);
  if (result.pickedTile !== undefined) takeTile(editor, result.pickedTile);
  if (result.choice) chooseShapes(editor, result.choice);
  if (result.refusal) notify(editor, result.refusal);
  else if (result.remark) notify(editor, result.remark, 'warning');
  if (heldTool.tool.paints) noteStrokeEnd(editor, { lastPoint: stroke.points.at(-1), trail: result.trail });
  if (result.shape && changed) lastShape(editor).value = finished;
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
