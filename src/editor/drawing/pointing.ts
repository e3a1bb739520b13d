import type { StrokePoint } from '../../paint/freehand/nib.js';
import { samePoint, type Point } from '../../pixels/rect.js';
import { distanceBetween } from '../../raster/curve/path.js';
import { snappedEnd } from '../../tools/drag-geometry.js';
import { snappedPoint } from '../../tools/snapping.js';
import { textTool } from '../../tools/text-tool.js';
import type { Handles, Modifiers } from '../../tools/tool.js';
import { headOf } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { drawingSettings } from './drawing-settings.js';
import {
  toolInUse,
  activeStroke,
  beginStroke,
  cancelStroke,
  endStroke,
  extendStroke,
  liveResult,
  reshapeStroke,
} from './gesture.js';
import { abandonTextPress, dragText, holdsText, openDraft, pressText, releaseText } from './text-draft.js';
import type { HeldTool } from './tool-context.js';

/** A press on a shape of many points. */
interface Hold {
  /** The points as they were before the press. */
  readonly before: readonly Point[];
  /** The points that a drag alters, and the place among them of the one that follows the hand. */
  readonly points: readonly Point[];
  readonly index: number;
  readonly pressedAt: Point;
  /** Whether letting go without moving finishes the shape. */
  readonly finishes: boolean;
  moved: boolean;
}

const hold = field((): { current?: Hold } => ({}));

/** The handles of a shape of many points that is not finished yet. */
export const openShape = (editor: Editor): Handles | undefined => liveResult(editor)?.handles;

/** Where a point placed at `at` goes: Shift snaps it to the one before. */
const placedAt = (at: Point, previous: Point | undefined, { shift }: Modifiers): Point =>
  shift && previous ? snappedEnd(previous, at) : at;

function nearestHandle({ points }: Handles, at: Point, reach: number): number {
  const distances = points.map((point) => distanceBetween(point, at));
  const least = Math.min(...distances);
  return least <= reach ? distances.lastIndexOf(least) : -1;
}

/** A button goes down, by mouse, pen, finger or key. A handle within `reach` pixels is taken hold of. */
export function press(
  editor: Editor,
  heldTool: HeldTool,
  at: StrokePoint,
  modifiers: Modifiers,
  reach = 0,
): void {
  if (heldTool.tool === textTool) return pressText(editor, at, heldTool.secondary);
  const handles = openShape(editor);
  const before = activeStroke(editor)?.points ?? [];
  const take = (points: readonly Point[], index: number, finishes = false): void => {
    hold(editor).current = { before, points, index, finishes, pressedAt: at, moved: false };
  };
  hold(editor).current = undefined;
  if (!handles) {
    beginStroke(editor, { ...heldTool, reach }, at, modifiers);
    if (heldTool.tool.gesture === 'many-points') take([at, at], 1);
    return;
  }
  if (heldTool.secondary !== toolInUse(editor)?.secondary) return endStroke(editor);
  // A click that would snap to where a point is already takes that point.
  const snapped = snappedPoint(at, headOf(editor).picture, drawingSettings(editor).snap);
  const near = nearestHandle(handles, at, reach);
  const index = near >= 0 ? near : nearestHandle(handles, snapped, 0);
  if (index >= 0) {
    take(handles.points, index, index === before.length - 1 || (index === 0 && handles.closes));
  } else if (handles.next === 'shape') {
    endStroke(editor);
    press(editor, heldTool, at, modifiers);
  } else {
    const points = [...before, placedAt(at, before.at(-1), modifiers)];
    reshapeStroke(editor, points);
    take(points, before.length);
  }
}

/** The hand moves with the button down. `passed` is empty when only the modifier keys changed. */
export function dragThrough(editor: Editor, passed: readonly StrokePoint[], modifiers: Modifiers): void {
  if (holdsText(editor)) return dragText(editor, passed.at(-1));
  if (!openShape(editor)) return extendStroke(editor, passed, modifiers);
  const held = hold(editor).current;
  const at = passed.at(-1);
  if (!held || !at || (!held.moved && samePoint(at, held.pressedAt))) return;
  held.moved = true;
  const to = placedAt(at, held.points[held.index - 1], modifiers);
  const now = activeStroke(editor)?.points[held.index];
  if (!now || !samePoint(now, to)) reshapeStroke(editor, held.points.with(held.index, to));
}

export function release(editor: Editor): void {
  if (holdsText(editor)) return releaseText(editor);
  const held = hold(editor).current;
  hold(editor).current = undefined;
  if (!openShape(editor) || (held?.finishes && !held.moved)) endStroke(editor);
}

/** Takes back what the present press did. A shape of many points keeps its earlier ones. */
export function abandonPress(editor: Editor): void {
  if (holdsText(editor)) return abandonTextPress(editor);
  const held = hold(editor).current;
  hold(editor).current = undefined;
  if (!openShape(editor) || held?.before.length === 0) cancelStroke(editor);
  else if (held) reshapeStroke(editor, held.before);
}

export function finishOpenShape(editor: Editor): void {
  if (openShape(editor)) endStroke(editor);
}

export function removeLastPoint(editor: Editor): void {
  const points = activeStroke(editor)?.points ?? [];
  hold(editor).current = undefined;
  if (openDraft(editor)) return;
  if (points.length > 1) reshapeStroke(editor, points.slice(0, -1));
  else cancelStroke(editor);
}
