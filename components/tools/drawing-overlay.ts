import { headOf } from '../../src/editor/core/actions.js';
import { mirrorX, mirrorY, tiled } from '../../src/editor/drawing/drawing-settings.js';
import { onDemand } from '../base/on-demand.js';
import type { Overlay } from '../canvas/overlay.js';
import { brushOutline } from './brush-outline.js';
import { guidePath } from './guide-path.js';
import { joiningLine } from './joining-line.js';

const axes = onDemand(() => import('./symmetry-axes.js'));

const symmetryAxes: Overlay = (editor, unit) =>
  mirrorX(editor).value || mirrorY(editor).value ? axes()?.symmetryAxes(editor, unit) : undefined;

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
