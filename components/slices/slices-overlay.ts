import { nothing, svg, type TemplateResult } from 'lit';
import { SLICE_COLOR } from '../../src/document/slices.js';
import { headOf } from '../../src/editor/core/actions.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { chosenSliceId, currentSlice, showSlices } from '../../src/editor/edits/slice-actions.js';
import { isPlaying } from '../../src/editor/view/playback.js';
import { formatColor, withAlpha } from '../../src/pixels/color.js';
import { sliceTool, slicesInFrame, type PlacedSlice } from '../../src/tools/slice-tool.js';
import type { Overlay } from '../canvas/overlay.js';

/** In CSS pixels. */
const PIVOT_RADIUS = 5;

/** Only the current slice is named, so that names do not cover the picture. */
function outline({ slice, key }: PlacedSlice, isCurrent: boolean, unit: number): TemplateResult {
  const { x, y, width, height, center, pivot } = key;
  const color = formatColor(withAlpha(slice.color || SLICE_COLOR, 255));
  const box = `M0 0H${width}V${height}H0Z`;
  const cuts = center
    ? `M${center.x} 0V${height}M${center.x + center.width} 0V${height}M0 ${center.y}H${width}M0 ${center.y + center.height}H${width}`
    : '';
  const arm = PIVOT_RADIUS * unit;
  const cross = pivot ? `M${pivot.x + 0.5 - arm} ${pivot.y + 0.5}h${2 * arm}m${-arm} ${-arm}v${2 * arm}` : '';
  const name = svg`<text transform="scale(${unit})" y="-5" fill=${color} stroke="#fff" stroke-width="3" paint-order="stroke" font-size="12">${slice.name}</text>`;
  return svg`<g class="slice" transform="translate(${x} ${y})">
    <path d=${box + cuts + cross} stroke="#fff" stroke-opacity="0.6" stroke-width=${isCurrent ? 3.5 : 2} />
    <path d=${box + cross} stroke=${color} stroke-width=${isCurrent ? 2 : 1} />
    <path d=${cuts} stroke=${color} stroke-dasharray="4 3" />
    ${isCurrent ? name : nothing}
  </g>`;
}

export const slicesOverlay: Overlay = (editor, unit) => {
  const editing = currentTool(editor) === sliceTool;
  if (!editing && (!headOf(editor).picture.slices || !showSlices(editor).value || isPlaying(editor)))
    return nothing;
  const placed = slicesInFrame({ ...headOf(editor), picture: shownPicture(editor) });
  const current =
    placed.find(({ slice }) => slice.id === chosenSliceId(editor).value) ?? currentSlice(editor);
  return placed.map((one) => outline(one, editing && one.slice.id === current?.slice.id, unit));
};
