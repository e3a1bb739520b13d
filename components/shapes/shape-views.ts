import { hasSelectedShapes, isEditingShapes } from '../../src/editor/shapes/selected-shapes.js';
import type { BarControl } from '../base/bar-control.js';
import { onDemand } from '../base/on-demand.js';
import type { Overlay } from '../canvas/overlay.js';

// What Edit shapes shows. It loads when that tool is first taken up.
const bar = onDemand(() => import('./shape-bar.js'));
const overlay = onDemand(() => import('./shape-overlay.js'));

export const shapeValues: BarControl = {
  place: 'options',
  shown: isEditingShapes,
  content: (editor) => bar()?.values(editor),
};

export const shapeActions: BarControl = {
  place: 'actions',
  shown: hasSelectedShapes,
  content: (editor) => bar()?.actions(editor),
};

export const shapeOverlay: Overlay = (editor, unit) =>
  isEditingShapes(editor) ? overlay()?.selectedShapesOverlay(editor, unit) : undefined;
