import { signal } from '@preact/signals-core';
import type { Point, Size } from '../../pixels/rect.js';
import { fitView, keepInSight, smallestScale, zoomView, type View } from '../../render/view.js';
import { headOf, pictureKey } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';
import { tiled } from '../drawing/drawing-settings.js';

/** The drawing area, in device pixels. */
export const viewportSize = field(() => signal<Size>({ width: 1, height: 1 }));

/** The picture's pixel under the pointer. */
export const cursor = field(() => signal<Point | undefined>(undefined));

export const showGrid = preference('grid', true);

/** Where the user put the picture. It holds for that picture at that size; any other is fitted. */
const placement = field(() =>
  signal<{ readonly view: View; readonly pictureKey: string } | undefined>(undefined),
);

export function viewOf(editor: Editor): View {
  const { picture } = headOf(editor);
  const placed = placement(editor).value;
  const viewport = viewportSize(editor).value;
  return placed?.pictureKey === pictureKey(editor)
    ? keepInSight(placed.view, picture, viewport, tiled(editor).value)
    : fitView(picture, viewport, tiled(editor).value);
}

/** The scale below which the picture cannot be zoomed out. */
export function smallestScaleOf(editor: Editor): number {
  const fitted = fitView(headOf(editor).picture, viewportSize(editor).value, tiled(editor).value);
  return Math.min(smallestScale(fitted.scale), viewOf(editor).scale);
}

export function setView(editor: Editor, view: View): void {
  placement(editor).value = { view, pictureKey: pictureKey(editor) };
}

export function fitPicture(editor: Editor): void {
  placement(editor).value = undefined;
}

/** Zooms about `anchor`, or else about the middle of the viewport. */
export function zoomTo(editor: Editor, scale: number, anchor?: Point): void {
  const { width, height } = viewportSize(editor).value;
  const allowed = Math.max(scale, smallestScaleOf(editor));
  setView(editor, zoomView(viewOf(editor), allowed, anchor ?? { x: width / 2, y: height / 2 }));
}

export function panBy(editor: Editor, dx: number, dy: number): void {
  const view = viewOf(editor);
  setView(editor, { ...view, x: view.x + dx, y: view.y + dy });
}
