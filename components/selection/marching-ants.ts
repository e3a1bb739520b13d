import { nothing, svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { selectionShape } from '../../src/document/selection/selection-shape.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { triedPicture } from '../../src/editor/view/tried-edit.js';
import { visibleArea } from '../../src/editor/view/visible-area.js';
import { antsOf, tracedArea, type Ants } from '../../src/render/ants.js';
import type { Overlay } from '../canvas/overlay.js';
import { selectionHandles } from './selection-handles.js';

/** Past this, the ants stand still: each step would paint every run again. */
const MOST_MARCHING = 2000;

const stillness = matchMedia('(prefers-reduced-motion: reduce)');

function antsPaths({ path, runs }: Ants): unknown {
  const marches = runs <= MOST_MARCHING && !stillness.matches;
  return svg`<path d=${path} stroke="#fff" />
    <path class="ants" d=${path} stroke="#000" stroke-dasharray="4 4">
      ${marches ? svg`<animate attributeName="stroke-dashoffset" values="0;6;4;2" calcMode="discrete" dur="0.8s" repeatCount="indefinite" />` : nothing}
    </path>`;
}

/** Marching ants around the selection, and the handles that scale and turn it. */
export const marchingAnts: Overlay = (editor, unit) => {
  const shape = selectionShape(triedPicture(editor) ?? shownPicture(editor));
  if (!shape) return nothing;
  const { mask, at } = shape;
  const seen = visibleArea(editor);
  const area = tracedArea(mask, { ...seen, x: seen.x - at.x, y: seen.y - at.y });
  const finest = Math.max(1, unit);
  const inputs = [mask, finest, area?.x, area?.y, area?.width, area?.height];
  return svg`<g transform="translate(${at.x} ${at.y})" shape-rendering="crispEdges">
      ${guard(inputs, () => area && antsPaths(antsOf(mask, area, finest)))}
    </g>
    ${selectionHandles(editor, unit)}`;
};
