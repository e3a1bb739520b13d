import { moved, type Cutout } from '../../document/cutout.js';
import { lift, putDown, type Lifted } from '../../document/floating.js';
import { splitCel } from '../../document/outside.js';
import { layerOf, layerRefusal, selectionOf } from '../../document/picture.js';
import { liftTile, wrapped } from '../../document/wrapping.js';
import type { Point } from '../../pixels/rect.js';
import { asWork, type MaybeWork } from '../../pixels/work.js';
import type { Follower, Stroke, ToolContext } from '../tool.js';

interface Alteration {
  readonly label: string;
  readonly status: string;
  /** Absent while the drag changes nothing. */
  readonly alter?: (cutout: Cutout) => MaybeWork<Cutout>;
  /** Leaves the cel as it is under the altered pixels. */
  readonly copy?: boolean;
}

/** Lifts once, when first needed, and puts down afresh at each move. */
export function dragging(
  { picture, focus }: ToolContext,
  read: (stroke: Stroke) => Alteration,
  take = lift,
): Follower {
  const refusal = layerRefusal(picture, layerOf(picture, focus));
  let lifted: Lifted | undefined;
  return function* (stroke) {
    const { label, status, alter, copy } = read(stroke);
    if (!alter) return { picture };
    if (refusal) return { picture, refusal };
    try {
      lifted ??= yield* take(picture, focus);
      const ground = copy ? splitCel(picture, focus) : lifted.ground;
      return {
        picture: yield* putDown(picture, focus, { cutout: yield* asWork(alter(lifted.cutout)), ground }),
        label,
        status,
      };
    } catch (error) {
      if (error instanceof RangeError) return { picture, status, refusal: error.message };
      throw error;
    }
  };
}

export function travelOf({ points }: Stroke): Point {
  const [from, to] = [points[0], points[points.length - 1]];
  return { x: to.x - from.x, y: to.y - from.y };
}

export const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace('-', '−'));

/** Moves the selected pixels, or with no selection the cel. Shift keeps to one axis, and Ctrl moves a copy. */
export function dragToMove(context: ToolContext): Follower {
  const selected = selectionOf(context.picture) !== undefined;
  const { tiled } = context.drawing;
  const read = (stroke: Stroke): Alteration => {
    const { x, y } = travelOf(stroke);
    const by = !stroke.modifiers.shift ? { x, y } : Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
    const copy = selected && stroke.modifiers.mod;
    const alter = (cutout: Cutout): MaybeWork<Cutout> =>
      tiled ? wrapped(moved(cutout, by), context.picture) : moved(cutout, by);
    return {
      label: copy ? 'Duplicate selection' : selected ? 'Move selection' : 'Move layer',
      status: `${signed(by.x)}, ${signed(by.y)}`,
      alter: by.x === 0 && by.y === 0 ? undefined : alter,
      copy,
    };
  };
  return dragging(context, read, tiled ? liftTile : lift);
}
