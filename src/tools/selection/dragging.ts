import { moved, stretched, turned, type Cutout } from '../../document/cutout.js';
import { lift, putDown, type Lifted } from '../../document/floating.js';
import { splitCel } from '../../document/outside.js';
import { layerOf, layerRefusal, selectionOf } from '../../document/picture.js';
import { selectionBounds } from '../../document/selection-shape.js';
import type { Point, Rect } from '../../pixels/rect.js';
import { finish } from '../../pixels/work.js';
import { sizeText } from '../drag-geometry.js';
import type { Follower, Stroke, ToolContext } from '../tool.js';

interface Alteration {
  readonly label: string;
  readonly status: string;
  /** Absent while the drag changes nothing. */
  readonly alter?: (cutout: Cutout) => Cutout;
  /** Leaves the cel as it is under the altered pixels. */
  readonly copy?: boolean;
}

/** Lifts once, when first needed, and puts down afresh at each move. */
function dragging({ picture, focus }: ToolContext, read: (stroke: Stroke) => Alteration): Follower {
  const refusal = layerRefusal(picture, layerOf(picture, focus));
  let lifted: Lifted | undefined;
  return function* (stroke) {
    const { label, status, alter, copy } = read(stroke);
    if (!alter) return { picture };
    if (refusal) return { picture, refusal };
    try {
      lifted ??= yield* lift(picture, focus);
      const ground = copy ? splitCel(picture, focus) : lifted.ground;
      return {
        picture: yield* putDown(picture, focus, { cutout: alter(lifted.cutout), ground }),
        label,
        status,
      };
    } catch (error) {
      if (error instanceof RangeError) return { picture, status, refusal: error.message };
      throw error;
    }
  };
}

function travelOf({ points }: Stroke): Point {
  const [from, to] = [points[0], points[points.length - 1]];
  return { x: to.x - from.x, y: to.y - from.y };
}

const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace('-', '−'));

/** Moves the selected pixels, or with no selection the cel. Shift keeps to one axis, and Ctrl moves a copy. */
export function dragToMove(context: ToolContext): Follower {
  const selected = selectionOf(context.picture) !== undefined;
  return dragging(context, (stroke) => {
    const { x, y } = travelOf(stroke);
    const by = !stroke.modifiers.shift ? { x, y } : Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
    const copy = selected && stroke.modifiers.mod;
    return {
      label: copy ? 'Duplicate selection' : selected ? 'Move selection' : 'Move layer',
      status: `${signed(by.x)}, ${signed(by.y)}`,
      alter: by.x === 0 && by.y === 0 ? undefined : (cutout) => moved(cutout, by),
      copy,
    };
  });
}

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

/** Scales the selection by one side or corner of its box. Shift keeps its proportions. */
export function dragToScale(context: ToolContext, side: Point): Follower {
  const before = selectionBounds(context.picture);
  if (!before) return () => ({ picture: context.picture });
  return dragging(context, (stroke) => {
    const box = pulled(before, side, travelOf(stroke), stroke.modifiers.shift);
    const same = box.width === before.width && box.height === before.height;
    return {
      label: `Scale selection to ${sizeText(box)}`,
      status: sizeText(box),
      alter: same ? undefined : (cutout) => finish(stretched(cutout, box)),
    };
  });
}

const SNAP_DEGREES = 15;

/** Turns the selection as far as the pointer has gone round its middle. Shift snaps the angle. */
export function dragToTurn(context: ToolContext): Follower {
  const box = selectionBounds(context.picture);
  if (!box) return () => ({ picture: context.picture });
  const bearing = ({ x, y }: Point): number =>
    (Math.atan2(y + 0.5 - box.y - box.height / 2, x + 0.5 - box.x - box.width / 2) * 180) / Math.PI;
  return dragging(context, ({ points: [from, to], modifiers }) => {
    const step = modifiers.shift ? SNAP_DEGREES : 1;
    const swept = ((bearing(to) - bearing(from) + 540) % 360) - 180;
    const degrees = Math.round(swept / step) * step;
    return {
      label: `Rotate selection by ${signed(degrees)}°`,
      status: `${signed(degrees)}°`,
      alter: degrees === 0 ? undefined : (cutout) => turned(cutout, degrees),
    };
  });
}
