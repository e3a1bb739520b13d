import type { Editor } from '../../src/editor/core/editor.js';
import { penSettings, pulledTowards, underPressure } from '../../src/editor/drawing/pen.js';
import { viewOf } from '../../src/editor/view/viewport.js';
import type { StrokePoint } from '../../src/paint/freehand/nib.js';
import type { Point } from '../../src/pixels/rect.js';
import { exactPointAt, pixelAt } from '../../src/render/view.js';
import type { Tool } from '../../src/tools/tool.js';
import { devicePoint } from './input-events.js';
import { isReference, referenceOf } from '../../src/document/layers/reference.js';
import { headOf } from '../../src/editor/core/actions.js';
import { picker } from '../../src/tools/picker.js';

/**
 * Turns the events of one press into the stroke's points. A freehand stroke is steadied, and takes a pen's pressure.
 * When the hand lifts, the brush catches up with it. For a reference, points lie between pixels too.
 */
export function strokePoints(
  editor: Editor,
  area: Element,
  tool: Tool,
): (event: PointerEvent) => StrokePoint {
  const settings = tool.paints && tool.gesture === 'freehand' ? penSettings(editor) : {};
  const length = Number(settings.stabilizer ?? 0) * devicePixelRatio;
  const { picture, focus } = headOf(editor);
  const isExact =
    tool === picker ? picture.layers.some(isReference) : tool.onReference && referenceOf(picture, focus);
  let brush: Point | undefined;
  let pressure = 0;
  return (event) => {
    const hand = devicePoint(area, event);
    if (isExact) return exactPointAt(viewOf(editor), hand);
    const lifts = event.type === 'pointerup';
    brush = brush && !lifts ? pulledTowards(brush, hand, length) : hand;
    if (!lifts) pressure = event.pressure;
    const pixel = pixelAt(viewOf(editor), brush);
    return event.pointerType === 'pen' ? underPressure(pixel, pressure, settings) : pixel;
  };
}
