import { headOf } from '../../src/editor/actions.js';
import { tiled } from '../../src/editor/drawing-settings.js';
import type { Overlay } from '../canvas/overlay.js';
import { brushOutline } from './brush-outline.js';
import { guidePath } from './guide-path.js';
import { joiningLine } from './joining-line.js';
import { symmetryAxes } from './symmetry-axes.js';

/** Marks the corners of the picture among its repeats. Whole edges would hide the seams that tiling is there to show. */
const tileCorners: Overlay = (editor, unit) => {
  if (!tiled(editor).value) return undefined;
  const { width, height } = headOf(editor).picture;
  const arm = 8 * unit;
  const path = [0, width]
    .flatMap((x) => [0, height].map((y) => `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`))
    .join('');
  return guidePath(path);
};

export const drawingOverlay: Overlay = (editor, unit) =>
  [tileCorners, joiningLine, brushOutline, symmetryAxes].map((overlay) => overlay(editor, unit));
