import { moved, type Cutout } from '../../document/selection/cutout.js';
import {
  liftCels,
  movableCels,
  putDownCels,
  type LiftedCel,
} from '../../document/selection/floating-range.js';
import { lift } from '../../document/selection/floating.js';
import type { Matrix } from '../../document/live-shape.js';
import { selectionOf } from '../../document/picture.js';
import { selectionBounds } from '../../document/selection/selection-shape.js';
import { liftTile, wrapped } from '../../document/selection/wrapping.js';
import { IDENTITY, translation } from '../../paint/shapes/matrix.js';
import type { Point } from '../../pixels/rect.js';
import type { MaybeWork } from '../../pixels/work.js';
import { snappedMove } from '../snapping.js';
import type { Follower, Stroke, ToolContext } from '../tool.js';
import { pixelCels, withShapesAlong } from './range-shapes.js';

interface Alteration {
  readonly label: string;
  readonly status: string;
  /** Absent while the drag changes nothing. */
  readonly alter?: (cutout: Cutout) => MaybeWork<Cutout>;
  /** Leaves the cel as it is under the altered pixels. */
  readonly copy?: boolean;
  /** The same for the range's shape layers, where nothing is selected. */
  readonly matrix?: Matrix;
}

/** Lifts once, when first needed, and puts down afresh at each move. */
export function dragging(
  { picture, focus, range }: ToolContext,
  read: (stroke: Stroke) => Alteration,
  take = lift,
): Follower {
  const cels = movableCels(picture, focus, range);
  let lifted: LiftedCel[] | undefined;
  return function* (stroke) {
    const { label, status, alter, copy, matrix = IDENTITY } = read(stroke);
    if (!alter) return { picture };
    if (typeof cels === 'string') return { picture, refusal: cels };
    try {
      lifted ??= yield* liftCels(picture, pixelCels(picture, cels), take);
      const altered = lifted.length > 0 ? yield* putDownCels(lifted, alter, copy) : picture;
      return { picture: yield* withShapesAlong(altered, cels, matrix), label, status };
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

/** How far a drag has gone. Shift keeps it to one axis. */
export function moveOf(stroke: Stroke): Point {
  const { x, y } = travelOf(stroke);
  return !stroke.modifiers.shift ? { x, y } : Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };
}

export const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace('-', '−'));

/** Moves the selected pixels, or with no selection the cel. Shift keeps to one axis, and Ctrl moves a copy. */
export function dragToMove(context: ToolContext): Follower {
  const selected = selectionOf(context.picture) !== undefined;
  const { tiled, snap } = context.drawing;
  const read = (stroke: Stroke): Alteration => {
    const by = snappedMove(selectionBounds(context.picture), moveOf(stroke), snap);
    const copy = selected && stroke.modifiers.mod;
    const alter = (cutout: Cutout): MaybeWork<Cutout> =>
      tiled ? wrapped(moved(cutout, by), context.picture) : moved(cutout, by);
    return {
      label: copy
        ? 'Duplicate selection'
        : selected
          ? 'Move selection'
          : context.range
            ? 'Move cels'
            : 'Move layer',
      status: `${signed(by.x)}, ${signed(by.y)}`,
      alter: by.x === 0 && by.y === 0 ? undefined : alter,
      copy,
      matrix: translation(by.x, by.y),
    };
  };
  return dragging(context, read, tiled ? liftTile : lift);
}
