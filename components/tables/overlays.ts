import { cursorOverlay } from '../canvas/cursor-overlay.js';
import type { Overlay } from '../canvas/overlay.js';
import { handlesOverlay } from '../curves/handles-overlay.js';
import { marchingAnts } from '../selection/marching-ants.js';
import { shapeOverlay } from '../shapes/shape-views.js';
import { splitDivider } from '../shapes/split-divider.js';
import { slicesOverlay } from '../slices/slices-overlay.js';
import { cellCursor, cellLines } from '../tiles/cells-overlay.js';
import { brushOutline } from '../tools/brush-outline.js';
import { stabilizerString } from '../tools/pen-control.js';
import { symmetryAxes } from '../tools/symmetry-axes.js';
import { tileCorners } from '../tools/tile-corners.js';
import { gridOverlay } from '../grid/grid-overlay.js';
import { referenceOverlay } from '../grid/reference-controls.js';

/** What is laid over the picture, from the lowest up. */
export const overlays: readonly Overlay[] = [
  gridOverlay,
  cellLines,
  slicesOverlay,
  marchingAnts,
  tileCorners,
  stabilizerString,
  brushOutline,
  cellCursor,
  shapeOverlay,
  referenceOverlay,
  splitDivider,
  symmetryAxes,
  handlesOverlay,
  cursorOverlay,
];
