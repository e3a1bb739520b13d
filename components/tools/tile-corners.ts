import { headOf } from '../../src/editor/core/actions.js';
import { tiled } from '../../src/editor/drawing/drawing-settings.js';
import type { Overlay } from '../canvas/overlay.js';
import { guidePath } from './guide-path.js';

/** Marks the corners of the picture among its repeats. Whole edges would hide the seams that tiling is there to show. */
export const tileCorners: Overlay = (editor, unit) => {
  if (!tiled(editor).value) return undefined;
  const { width, height } = headOf(editor).picture;
  const arm = 8 * unit;
  const path = [0, width]
    .flatMap((x) => [0, height].map((y) => `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`))
    .join('');
  return guidePath(path);
};
