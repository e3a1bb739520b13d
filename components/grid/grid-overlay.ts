import { nothing, svg } from 'lit';
import { cellAt, gridOf } from '../../src/document/grid.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { showCells } from '../../src/editor/edits/grid-actions.js';
import { triedPicture } from '../../src/editor/view/tried-edit.js';
import { visibleArea } from '../../src/editor/view/visible-area.js';
import { boundsOf, intersect } from '../../src/pixels/rect.js';
import type { Overlay } from '../canvas/overlay.js';

/** Lines closer than this, in CSS pixels, would hide the picture. */
const CLOSEST = 4;

export const gridOverlay: Overlay = (editor, unit) => {
  const picture = shownPicture(editor);
  const grid = gridOf(triedPicture(editor) ?? picture);
  const area = showCells(editor).value && intersect(visibleArea(editor), boundsOf(picture));
  if (!area || Math.min(grid.width, grid.height) < CLOSEST * unit) return nothing;
  const first = cellAt(grid, area);
  let path = '';
  for (let x = first.x + grid.width; x < area.x + area.width; x += grid.width)
    path += `M${x} ${area.y}v${area.height}`;
  for (let y = first.y + grid.height; y < area.y + area.height; y += grid.height)
    path += `M${area.x} ${y}h${area.width}`;
  return svg`<path class="cells" d=${path} stroke="#2f6bff" stroke-opacity="0.7" shape-rendering="crispEdges" />`;
};
