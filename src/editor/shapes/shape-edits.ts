import type { LiveShape, Matrix } from '../../document/live-shape.js';
import type { Picture } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { restacked, type Restacking } from '../../paint/shapes/arrange.js';
import { shapeKindOf } from '../../paint/shapes/edges.js';
import { translation } from '../../paint/shapes/matrix.js';
import { transformShape, withGeometry } from '../../paint/shapes/placement.js';
import {
  editableGeometry,
  pointsOf,
  withMovedPoint,
  withoutPoint,
  withPointAfter,
  type Pointed,
} from '../../paint/shapes/points.js';
import { shapesText } from '../../paint/shapes/restyle.js';
import { shapesOf, withShapes } from '../../paint/shapes/shape-cels.js';
import type { Point } from '../../pixels/rect.js';
import type { MaybeWork } from '../../pixels/work.js';
import type { Shape } from '../../raster/curve/curve.js';
import { choiceOf, chosenIn, withAltered } from '../../tools/shapes/choice.js';
import { withNewShapes } from '../../tools/shapes/on-shape-layer.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact, type Edited } from '../core/transact.js';
import { checkPaintable } from '../drawing/paintable.js';
import { choosePoint, selectedPoint, selectedShapes, selectShapes } from './selected-shapes.js';

// Each of these is one undo step. In a label, % stands for the shapes.

type ShapesEdit = (head: Snapshot, shapes: readonly LiveShape[]) => MaybeWork<Picture | Edited>;

/** Edits these shapes of the current cel, as they are when its turn comes. */
function editShapesWith(
  editor: Editor,
  label: string,
  edit: ShapesEdit,
  shapes = selectedShapes(editor),
): Promise<void> {
  const { focus } = headOf(editor);
  const choice = choiceOf(focus.layerId, shapes);
  return transact(
    editor,
    label.replace('%', () => shapesText(shapes)),
    ({ picture }) => {
      const found = chosenIn({ picture, focus }, choice);
      if (found.length === 0) return picture;
      checkPaintable({ picture, focus });
      return edit({ picture, focus }, found);
    },
  );
}

export const alterShapes = (
  editor: Editor,
  label: string,
  alter: (shape: LiveShape) => LiveShape,
  shapes?: readonly LiveShape[],
): Promise<void> => editShapesWith(editor, label, (head, found) => withAltered(head, found, alter), shapes);

export const transformShapes = (editor: Editor, label: string, matrix: Matrix): Promise<void> =>
  alterShapes(editor, label, (shape) => transformShape(shape, matrix));

export const deleteShapes = (editor: Editor, label = 'Delete %'): Promise<void> =>
  editShapesWith(editor, label, (head, shapes) => withAltered(head, shapes, () => []));

/** How far a copy lies from its original, so that it can be seen. */
const COPY_OFFSET = 2;

export const duplicateShapes = (editor: Editor): Promise<void> =>
  editShapesWith(editor, 'Duplicate %', function* (head, shapes) {
    const copies = yield* withNewShapes(
      head,
      shapes.map((shape) => transformShape(shape, translation(COPY_OFFSET, COPY_OFFSET))),
    );
    return { picture: copies.picture, after: () => selectShapes(editor, copies.shapes) };
  });

export const restackShapes = (editor: Editor, label: string, way: Restacking): Promise<void> =>
  editShapesWith(editor, label, ({ picture, focus }, shapes) =>
    withShapes(picture, focus, restacked(shapesOf(picture, focus), new Set(shapes), way)),
  );

function editPoints(
  editor: Editor,
  label: string,
  edit: (geometry: Shape) => Pointed | undefined,
  refusal: string,
): Promise<void> {
  return editShapesWith(editor, label, function* (head, [shape]) {
    const edited = edit(editableGeometry(shape));
    if (!edited) throw new Refusal(refusal);
    return {
      picture: yield* withAltered(head, [shape], () => withGeometry(shape, edited.geometry)),
      after: () => choosePoint(editor, edited.index, true),
    };
  });
}

export function movePoint(editor: Editor, index: number, by: Point): Promise<void> {
  const move = (geometry: Shape): Pointed | undefined => {
    const from = pointsOf(geometry).at(index);
    return from && withMovedPoint(geometry, index, { x: from.x + by.x, y: from.y + by.y });
  };
  return editPoints(editor, 'Move a point of %', move, 'That point is gone.');
}

export function canAddPoint(editor: Editor): boolean {
  const shapes = selectedShapes(editor);
  return shapes.length === 1 && shapeKindOf(shapes[0]) === 'line';
}

export function addPoint(editor: Editor): Promise<void> {
  const index = selectedPoint(editor);
  return editPoints(
    editor,
    'Add a point',
    (geometry) => withPointAfter(geometry, index),
    'This shape has no outline to add a point to.',
  );
}

export function canRemovePoint(editor: Editor): boolean {
  const index = selectedPoint(editor);
  return (
    index !== undefined && withoutPoint(editableGeometry(selectedShapes(editor)[0]), index) !== undefined
  );
}

export function removePoint(editor: Editor): Promise<void> {
  const index = selectedPoint(editor) ?? 0;
  const remove = (geometry: Shape): Pointed | undefined => {
    const rest = withoutPoint(geometry, index);
    return rest && { geometry: rest, index: Math.max(0, Math.min(index - 1, pointsOf(rest).length - 1)) };
  };
  return editPoints(editor, 'Remove a point', remove, 'This shape needs all its points.');
}
