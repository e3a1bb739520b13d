import { findCommand, isEnabled } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { toolInUse } from '../../src/editor/drawing/gesture.js';
import { keyboardCursor, moveCursor } from '../../src/editor/view/keyboard-cursor.js';
import { dragThrough, openShape, press, release } from '../../src/editor/drawing/pointing.js';
import { hasSelectedShapes } from '../../src/editor/shapes/selected-shapes.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { panBy } from '../../src/editor/view/viewport.js';
import { heldToolFor, modifiersOf } from './input-events.js';

const DIRECTIONS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const LONG_STEP = 8;
/** How far an arrow pans with the hand tool, in CSS pixels. */
const PAN_STEP = 40;

/**
 * Drawing by keyboard while `area` has the focus, unless a pointer gave it. Arrows move the cursor. Space is the button
 * while it is held; Enter puts the pen down, and Enter again lifts it.
 */
export function listenToKeyboard(editor: Editor, area: HTMLElement, signal: AbortSignal): void {
  let space: { moved: boolean } | undefined;
  /** From a press on the area until Tab brings the focus back to it. Meanwhile the keys are shortcuts. */
  let pointedAt = false;
  let tabbing = false;

  const penIsDown = (): boolean => toolInUse(editor) !== undefined && !openShape(editor);
  const arrowsNudge = (): boolean =>
    (hasSelectedShapes(editor) && !toolInUse(editor)) ||
    currentTool(editor).id === 'move' ||
    (!keyboardCursor(editor).value && hasSelection(editor));
  const enterIsTaken = (): boolean =>
    !!openShape(editor) || isEnabled(editor, findCommand(editor, 'put-down'));

  function arrow(event: KeyboardEvent, [dx, dy]: readonly [number, number]): void {
    const step = event.shiftKey ? LONG_STEP : 1;
    const panStep = -Math.round(step * PAN_STEP * devicePixelRatio);
    if (currentTool(editor).gesture === 'pan') return panBy(editor, dx * panStep, dy * panStep);
    const to = moveCursor(editor, dx * step, dy * step);
    if (space) space.moved = true;
    if (space || penIsDown()) dragThrough(editor, [to], { ...modifiersOf(event), shift: false });
  }

  function togglePen(event: KeyboardEvent): void {
    if (penIsDown()) return release(editor);
    const modifiers = modifiersOf(event);
    press(editor, heldToolFor(editor, modifiers), moveCursor(editor, 0, 0), modifiers);
  }

  function keyDown(event: KeyboardEvent): void {
    if (pointedAt) return;
    const direction = DIRECTIONS[event.key];
    const hasCursor = keyboardCursor(editor).value && !event.ctrlKey && !event.metaKey;
    if (direction && !event.altKey && !event.ctrlKey && !event.metaKey && !arrowsNudge()) {
      if (toolInUse(editor) && !keyboardCursor(editor).value && !openShape(editor)) return;
      arrow(event, direction);
    } else if (hasCursor && event.code === 'Space') {
      if (!event.repeat) togglePen(event);
      if (toolInUse(editor)) space ??= { moved: false };
    } else if (hasCursor && event.key === 'Enter' && !enterIsTaken()) {
      if (!event.repeat) togglePen(event);
      if (openShape(editor) || toolInUse(editor)?.tool.gesture === 'click') release(editor);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  function keyUp(event: KeyboardEvent): void {
    if (event.key === 'Tab' && tabbing) {
      pointedAt = false;
      moveCursor(editor, 0, 0);
    }
    if (event.code !== 'Space' || !space) return;
    // A tap of Space sets a shape's first point, and the next tap its second.
    if (space.moved || toolInUse(editor)?.tool.gesture !== 'two-points') release(editor);
    space = undefined;
  }

  function blur(): void {
    space = undefined;
    if (!keyboardCursor(editor).value) return;
    if (toolInUse(editor)) release(editor);
    keyboardCursor(editor).value = false;
  }

  // A Tab that switched windows may go up here too, but did not go down.
  const watchTab = (event: Event): boolean =>
    (tabbing = event instanceof KeyboardEvent && event.key === 'Tab' && !event.altKey && !event.metaKey);
  window.addEventListener('keydown', watchTab, { signal, capture: true });
  window.addEventListener('blur', watchTab, { signal });
  area.addEventListener('pointerdown', () => (pointedAt = true), { signal, capture: true });
  area.addEventListener('keydown', keyDown, { signal });
  area.addEventListener('keyup', keyUp, { signal });
  area.addEventListener('blur', blur, { signal });
}
