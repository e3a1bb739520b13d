import { svg } from 'lit';
import { headOf } from '../../src/editor/core/actions.js';
import { drawingSettings } from '../../src/editor/drawing/drawing-settings.js';
import { toolInUse } from '../../src/editor/drawing/gesture.js';
import { tileInHand } from '../../src/editor/drawing/tile-in-hand.js';
import { algorithmOf, currentTool, optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { cursor } from '../../src/editor/view/viewport.js';
import { brushRows, type BrushRow } from '../../src/raster/brush.js';
import { mirrorImages, wrapPoint } from '../../src/paint/repeats.js';
import type { Overlay } from '../canvas/overlay.js';
import { guidePath } from './guide-path.js';

/** A smaller outline, in CSS pixels, would only blur the pointer. */
const SMALLEST = 4;

/** Down the right side of the rows and back up the left. */
function pathAround(rows: readonly BrushRow[]): string {
  const down = rows.map(({ right, dy }) => `H${right + 1}V${dy + 1}`);
  const up = rows.toReversed().map(({ left, dy }) => `H${left}V${dy}`);
  return `M${rows[0].left} ${rows[0].dy}${down.join('')}${up.join('')}Z`;
}

/** The pixels that a click would cover, and fainter, their mirror images. */
export const brushOutline: Overlay = (editor, unit) => {
  const tool = toolInUse(editor)?.tool ?? currentTool(editor);
  const { width, brush } = optionsOf(editor, tool);
  if (typeof width !== 'number' || width < SMALLEST * unit || tileInHand(editor) !== undefined)
    return undefined;
  const at = cursor(editor).value;
  if (!at || (toolInUse(editor) && tool.gesture !== 'freehand')) return undefined;
  const isSquare = brush === 'square' && algorithmOf(editor, tool)?.stamped;
  const path = pathAround(brushRows(width, isSquare ? 'square' : 'round'));
  const drawing = drawingSettings(editor);
  const landing = wrapPoint(at, headOf(editor).picture, drawing);
  // An even brush reaches farther up and left, so its mirror image reaches farther down or right.
  const flipped = (image: number, original: number): number => (image === original || width % 2 ? 0 : 1);
  const echoes = mirrorImages(landing, drawing)
    .map(({ x, y }) => ({ x: x + flipped(x, landing.x), y: y + flipped(y, landing.y) }))
    .filter(({ x, y }) => x !== at.x || y !== at.y);
  return [at, ...echoes].map(
    ({ x, y }, index) =>
      svg`<g class="brush" transform="translate(${x} ${y})" opacity=${index === 0 ? 1 : 0.5}>${guidePath(path)}</g>`,
  );
};
