import { svg } from 'lit';
import { activeStroke } from '../../src/editor/drawing/gesture.js';
import { openShape } from '../../src/editor/drawing/pointing.js';
import { cursor } from '../../src/editor/view/viewport.js';
import type { Point } from '../../src/pixels/rect.js';
import type { Overlay } from '../canvas/overlay.js';

/** The handles of an unfinished shape, and a dashed line to where its next point would go. */
export const handlesOverlay: Overlay = (editor, unit) => {
  const handles = openShape(editor);
  if (!handles) return undefined;
  const last = activeStroke(editor)?.points.at(-1);
  const next = handles.next === 'point' ? cursor(editor).value : undefined;
  const line = ([a, b]: readonly [Point, Point], dashes = 'none'): unknown =>
    svg`<path d="M${a.x} ${a.y}L${b.x} ${b.y}" stroke-dasharray=${dashes} />`;
  return svg`<g transform="translate(0.5 0.5)" stroke="#2f6bff">
    ${handles.arms?.map((arm) => line(arm))} ${last && next && line([last, next], '4 4')}
    ${handles.points.map(
      ({ x, y }) => svg`<circle cx=${x} cy=${y} r=${4.5 * unit} fill="#fff" stroke-width="2" />`,
    )}
  </g>`;
};
