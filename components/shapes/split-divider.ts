import { nothing, svg } from 'lit';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { dividerOf, moveDivider } from '../../src/editor/shapes/split-view.js';
import { cursor, viewOf } from '../../src/editor/view/viewport.js';
import type { Overlay } from '../canvas/overlay.js';

// In CSS pixels.
const GRIP = { width: 152, height: 22 };
const TARGET = 16;

/** How far from the divider its grip was taken hold of, so that it does not jump to the hand. */
let offset = 0;

const columnOf = ({ clientX, clientY, currentTarget }: PointerEvent): number =>
  new DOMPoint(clientX, clientY).matrixTransform(
    (currentTarget as SVGGraphicsElement).getScreenCTM()?.inverse(),
  ).x;

function grab(event: PointerEvent, divider: number): void {
  event.stopPropagation();
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  offset = columnOf(event) - divider;
}

function follow(editor: Editor, event: PointerEvent): void {
  if (!(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
  event.stopPropagation();
  cursor(editor).value = undefined;
  moveDivider(editor, columnOf(event) - offset);
}

/** The line of Split view. Its grip is above the picture, where it is in no stroke's way, unless that is out of sight. */
export const splitDivider: Overlay = (editor, unit) => {
  const x = dividerOf(editor);
  if (x === undefined) return nothing;
  const { width, height } = headOf(editor).picture;
  const view = viewOf(editor);
  const top = Math.max(-(GRIP.height + 2) * unit, -view.y / view.scale + unit);
  const line = `M${x} ${top}V${height + TARGET * unit}`;
  return svg`<path d=${line} stroke="#fff" stroke-width="3" stroke-opacity="0.8" /><path d=${line} stroke="#26262e" />
    <g class="split-grip" pointer-events="all" cursor="ew-resize"
      @pointerdown=${(event: PointerEvent) => grab(event, x)}
      @pointermove=${(event: PointerEvent) => follow(editor, event)}
      @dblclick=${() => moveDivider(editor, width / 2)}
    >
      <title>Drag to move the divider · Double-click to centre it</title>
      <g transform="translate(${x} ${top}) scale(${unit})" font-size="12" font-weight="600" text-anchor="middle" fill="#fff">
        <rect x=${-GRIP.width / 2} width=${GRIP.width} height=${GRIP.height} rx=${GRIP.height / 2} fill="#26262e" stroke="#fff" />
        <text x="-40" y="15">Hard</text>
        <path d="M-3 6v10l-6-5zM3 6v10l6-5z" />
        <text x="40" y="15">Smooth</text>
      </g>
      <g transform="translate(${x} ${height}) scale(${unit})">
        <rect x=${-TARGET} width=${2 * TARGET} height=${TARGET + 8} />
        <circle cy=${TARGET - 4} r="5" fill="#26262e" stroke="#fff" />
      </g>
    </g>`;
};
