import { viewOf, type GridView } from '../../../src/lab/grid/grid-view.js';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import type { Point } from '../../../src/pixels/rect.js';
import { asEllipse } from '../../../src/raster/shape.js';

/** A shape of more pixels than this a side is too small on screen for its candidates to be seen. */
const LEGIBLE = 30;
const PAGE = 6;

export const closeUp = ({ x, y }: Point): GridView => ({ x, y, width: 8, height: 8 });

/** The quadrant of a round shape that is walked. Without its mirrors the pixels are large enough to click. */
export function walkedPart(lab: LabModel): GridView {
  const shape = lab.shape.value;
  if (shape.kind !== 'circle' && shape.kind !== 'ellipse') return lab.wholeView.value;
  const { cx, cy, rx, ry } = asEllipse(shape);
  return viewOf({ x: cx, y: cy, width: rx + 1, height: ry + 1 });
}

/** The user's own view, or the whole of a small shape, or else the surroundings of `pixel`, a page at a time. */
export function viewAround(lab: LabModel, pixel: Point, whole = lab.wholeView.value): GridView {
  const { near } = lab.state.value;
  if (near || Math.max(whole.width, whole.height) <= LEGIBLE) return near ?? whole;
  const [x, y] = [pixel.x, pixel.y].map((at) => Math.round(at / PAGE) * PAGE);
  return { x, y, width: 2 * PAGE + 1, height: 2 * PAGE + 1 };
}

/** The user's own view, moved if need be to show `pixel` and its neighbours. */
export function nearAfter(lab: LabModel, { x, y }: Point): GridView | undefined {
  const { near } = lab.state.value;
  const whole = lab.wholeView.value;
  if (!near) return undefined;
  const margin = near.width >= whole.width && near.height >= whole.height ? 0 : 1.5;
  const shows =
    Math.abs(x - near.x) <= near.width / 2 - margin && Math.abs(y - near.y) <= near.height / 2 - margin;
  return shows ? near : { ...near, x, y };
}
