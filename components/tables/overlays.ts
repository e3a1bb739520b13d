import { cursorOverlay } from '../canvas/cursor-overlay.js';
import type { Overlay } from '../canvas/overlay.js';
import { handlesOverlay } from '../curves/handles-overlay.js';
import { marchingAnts } from '../selection/marching-ants.js';
import { shapeOverlay } from '../shapes/shape-views.js';
import { splitDivider } from '../shapes/split-divider.js';
import { slicesOverlay } from '../slices/slices-overlay.js';
import { brushOutline } from '../tools/brush-outline.js';
import { stabilizerString } from '../tools/pen-control.js';
import { symmetryAxes } from '../tools/symmetry-axes.js';
import { tileCorners } from '../tools/tile-corners.js';

/** What is laid over the picture, from the lowest up. */
export const overlays: readonly Overlay[] = [
  slicesOverlay,
  marchingAnts,
  tileCorners,
  stabilizerString,
  brushOutline,
  shapeOverlay,
  splitDivider,
  symmetryAxes,
  handlesOverlay,
  cursorOverlay,
];
