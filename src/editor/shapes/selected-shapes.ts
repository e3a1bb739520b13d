import { computed } from '@preact/signals-core';
import { itemAround } from '../../document/lists.js';
import type { LiveShape } from '../../document/live-shape.js';
import { selectionOf } from '../../document/picture.js';
import { shapesOf } from '../../paint/shapes/shape-cels.js';
import type { Point } from '../../pixels/rect.js';
import { choiceOf, chosenIn, handlesOf } from '../../tools/shapes/choice.js';
import { editShapes, openCels } from '../../tools/shapes/edit-shapes-tool.js';
import { headOf } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { chooseShapes, shapeChoice } from '../drawing/shape-choice.js';
import { currentTool } from '../drawing/tool-settings.js';

export const isEditingShapes = (editor: Editor): boolean => currentTool(editor) === editShapes;

const NONE: readonly LiveShape[] = [];

const selected = field((editor) =>
  computed(() => (isEditingShapes(editor) ? chosenIn(headOf(editor), shapeChoice(editor)) : NONE)),
);

/** Bottom first. There are none unless Edit shapes is in hand. */
export const selectedShapes = (editor: Editor): readonly LiveShape[] => selected(editor).value;

export const hasSelectedShapes = (editor: Editor): boolean => selectedShapes(editor).length > 0;

export const shapesOfCel = (editor: Editor): readonly LiveShape[] =>
  shapesOf(headOf(editor).picture, headOf(editor).focus);

/** The selected shapes, or with nothing selected all those of the cel. */
export const shapesInHand = (editor: Editor): readonly LiveShape[] =>
  hasSelectedShapes(editor)
    ? selectedShapes(editor)
    : selectionOf(headOf(editor).picture)
      ? []
      : shapesOfCel(editor);

export function selectShapes(editor: Editor, shapes: readonly LiveShape[]): void {
  chooseShapes(editor, choiceOf(headOf(editor).focus.layerId, shapes));
}

/** The current layer if it holds shapes in this frame, or else the topmost that does and can be edited. */
export function layerWithShapes(editor: Editor): number | undefined {
  const head = headOf(editor);
  return [head, ...openCels(head)].find(({ picture, focus }) => shapesOf(picture, focus).length > 0)?.focus
    .layerId;
}

function goToShapes(editor: Editor): readonly LiveShape[] {
  const layerId = layerWithShapes(editor);
  if (layerId !== undefined) editor.document.value.focusOn({ layerId });
  return shapesOfCel(editor);
}

export const selectAllShapes = (editor: Editor): void => selectShapes(editor, goToShapes(editor));

export const selectsSeveral = (editor: Editor): boolean => !!shapeChoice(editor)?.several;

export function toggleSeveral(editor: Editor): void {
  const choice = shapeChoice(editor);
  chooseShapes(editor, choice && { ...choice, several: !choice.several });
}

/** Goes up or down the cel's shapes, and round at the ends. */
export function selectNeighbour(editor: Editor, by: 1 | -1): void {
  const shapes = goToShapes(editor);
  const from = selectedShapes(editor).at(by > 0 ? -1 : 0);
  const next = itemAround(shapes, from ? shapes.indexOf(from) + by : by > 0 ? 0 : -1);
  selectShapes(editor, [
    ...(selectsSeveral(editor) ? selectedShapes(editor) : []).filter((shape) => shape !== next),
    next,
  ]);
}

const shownHandles = (editor: Editor): readonly Point[] =>
  handlesOf(selectedShapes(editor), shapeChoice(editor));

/** The index of the chosen point, if it is still there. */
export function selectedPoint(editor: Editor): number | undefined {
  const point = shapeChoice(editor)?.point;
  return point !== undefined && point < shownHandles(editor).length ? point : undefined;
}

export function choosePoint(
  editor: Editor,
  point: number | undefined,
  allPoints = shapeChoice(editor)?.allPoints,
): void {
  const choice = shapeChoice(editor);
  chooseShapes(editor, choice && { ...choice, point, allPoints });
}

export function selectNeighbourPoint(editor: Editor, by: 1 | -1): void {
  const from = selectedPoint(editor) ?? (by > 0 ? -1 : 0);
  choosePoint(editor, undefined, true);
  const { length } = shownHandles(editor);
  if (length > 0) choosePoint(editor, (from + by + length) % length);
}
