import { cellAt, gridOf } from '../../document/grid.js';
import { selectionBounds } from '../../document/selection/selection-shape.js';
import { mark, type SelectionMode } from '../../document/selection/selection.js';
import { wrap, wrapPoint } from '../../paint/repeats.js';
import { boundsOf, contains, type Point, type Rect } from '../../pixels/rect.js';
import { sizeText } from '../../tools/drag-geometry.js';
import { filled, rectangleOf } from '../../tools/selection/filled.js';
import { headOf } from '../core/actions.js';
import { preference, type Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { drawingSettings } from '../drawing/drawing-settings.js';

/** Whether the picture's grid of cells shows. The pixel grid has a switch of its own. */
export const showCells = preference('cell-grid', false);

/** Makes `cell` one of the grid's, and shows the grid. */
export function setGrid(editor: Editor, { x, y, width, height }: Rect): Promise<void> {
  const grid = { x: wrap(x, width), y: wrap(y, height), width, height };
  return transact(editor, `Grid of ${sizeText(grid)}`, ({ picture }) => ({
    picture: { ...picture, grid },
    after: () => void (showCells(editor).value = true),
  }));
}

export function gridFromSelection(editor: Editor): void | Promise<void> {
  const box = selectionBounds(headOf(editor).picture);
  if (box) return setGrid(editor, box);
}

/** Marks the cell that holds a pixel, if that is one of the picture's. */
export const selectCell = (editor: Editor, at: Point, mode: SelectionMode = 'replace'): Promise<void> =>
  transact(editor, 'Select cell', ({ picture }) => {
    const drawing = drawingSettings(editor);
    const pixel = wrapPoint(at, picture, drawing);
    if (!contains(boundsOf(picture), pixel.x, pixel.y)) return picture;
    return mark(picture, filled({ picture, drawing }, rectangleOf(cellAt(gridOf(picture), pixel))), mode);
  });
