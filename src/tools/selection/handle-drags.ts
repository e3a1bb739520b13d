import { shownMiddle, stretched, turned, withPivot } from '../../document/selection/cutout.js';
import { lift } from '../../document/selection/floating.js';
import { pivotOf } from '../../document/selection/in-view.js';
import { selectionBounds } from '../../document/selection/selection-shape.js';
import { intersect, sameSize, type Point, type Rect } from '../../pixels/rect.js';
import { finish } from '../../pixels/work.js';
import { sizeText } from '../drag-geometry.js';
import { snappedPull } from '../snapping.js';
import type { Follower, ToolContext } from '../tool.js';
import { dragging, signed, travelOf } from './dragging.js';

/** `box` with the sides that `side` points at (−1, 0 or 1 on each axis) pulled `by`. */
function pulled(box: Rect, side: Point, by: Point, proportional: boolean): Rect {
  let width = Math.max(1, box.width + side.x * by.x);
  let height = Math.max(1, box.height + side.y * by.y);
  if (proportional) {
    const factor = Math.max(side.x ? width / box.width : 0, side.y ? height / box.height : 0);
    [width, height] = [box.width, box.height].map((length) => Math.max(1, Math.round(length * factor)));
  }
  return {
    x: box.x + Math.trunc(((box.width - width) * (1 - side.x)) / 2),
    y: box.y + Math.trunc(((box.height - height) * (1 - side.y)) / 2),
    width,
    height,
  };
}

/** Where `box` goes when its `part` is stretched to fill `to`. */
function carried(box: Rect, part: Rect, to: Rect): Rect {
  const [across, down] = [to.width / part.width, to.height / part.height];
  return {
    x: Math.round(to.x + (box.x - part.x) * across),
    y: Math.round(to.y + (box.y - part.y) * down),
    width: Math.max(1, Math.round(box.width * across)),
    height: Math.max(1, Math.round(box.height * down)),
  };
}

/** Scales the selection by one side or corner of what is `seen` of its box. Shift keeps its proportions. */
export function dragToScale(context: ToolContext, side: Point, seen?: Rect): Follower {
  const before = selectionBounds(context.picture);
  if (!before) return () => ({ picture: context.picture });
  const held = (seen && intersect(before, seen)) ?? before;
  return dragging(context, (stroke) => {
    const by = snappedPull(held, side, travelOf(stroke), context.drawing.snap);
    const box = carried(before, held, pulled(held, side, by, stroke.modifiers.shift));
    return {
      label: `Scale selection to ${sizeText(box)}`,
      status: sizeText(box),
      alter: sameSize(box, before) ? undefined : (cutout) => stretched(cutout, box),
    };
  });
}

export const SNAP_DEGREES = 15;

export const withinHalfTurn = (degrees: number): number => ((degrees + 540) % 360) - 180;

/** Turns the selection as far as the pointer has gone round its pivot. Shift snaps its angle from upright. */
export function dragToTurn(context: ToolContext, clean = false): Follower {
  const { picture, focus } = context;
  if (!selectionBounds(picture)) return () => ({ picture });
  const before = finish(lift(picture, focus)).cutout;
  const pivot = pivotOf(before, picture);
  const centre = pivot ?? shownMiddle(before);
  const bearing = ({ x, y }: Point): number =>
    (Math.atan2(y + 0.5 - centre.y, x + 0.5 - centre.x) * 180) / Math.PI;
  return dragging(context, ({ points: [from, to], modifiers }) => {
    const swept = withinHalfTurn(bearing(to) - bearing(from));
    const snapped = Math.round((before.angle + swept) / SNAP_DEGREES) * SNAP_DEGREES - before.angle;
    const degrees = swept && (modifiers.shift ? Number(snapped.toFixed(6)) : Math.round(swept));
    const total = withinHalfTurn(before.angle + degrees);
    return {
      label: `Rotate selection by ${signed(degrees)}°`,
      status: `${signed(total === -180 ? 180 : Number(total.toFixed(6)))}°`,
      alter: degrees === 0 ? undefined : (cutout) => turned(cutout, degrees, { pivot, clean }),
    };
  });
}

/** Puts the pivot under the pointer, on the nearest corner, edge or centre of a pixel. */
export const dragPivot = (context: ToolContext): Follower =>
  dragging(context, (stroke) => {
    const [{ x, y }, travel] = [stroke.points[1], travelOf(stroke)];
    const pivot = { x: Math.round(2 * x + 1) / 2, y: Math.round(2 * y + 1) / 2 };
    return {
      label: 'Move pivot',
      status: `Pivot ${pivot.x}, ${pivot.y}`,
      alter: travel.x === 0 && travel.y === 0 ? undefined : (cutout) => withPivot(cutout, pivot),
    };
  });
