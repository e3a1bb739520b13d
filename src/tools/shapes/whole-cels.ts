import { movableCels } from '../../document/selection/floating-range.js';
import { drawnCel, selectionOf } from '../../document/picture.js';
import type { CelRange } from '../../document/frames/range.js';
import type { CelAddress } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import { translation } from '../../paint/shapes/matrix.js';
import { isShapeLayer, withCelsTransformed } from '../../paint/shapes/shape-cels.js';
import { moveOf, signed } from '../selection/dragging.js';
import { snappedMove } from '../snapping.js';
import type { Follower, ToolContext } from '../tool.js';

// Moving, flipping and turning whole cels of shape layers.

/** The cels that a move would take, if no pixels are selected and all that is drawn on them is shapes. */
export function wholeShapeCels({ picture, focus }: Snapshot, range?: CelRange): CelAddress[] | undefined {
  if (selectionOf(picture) || !isShapeLayer(picture, focus)) return undefined;
  const movable = movableCels(picture, focus, range);
  if (typeof movable === 'string') return undefined;
  const cels = movable.filter((cel) => drawnCel(picture, cel));
  return cels.every((cel) => isShapeLayer(picture, cel)) ? cels : undefined;
}

/** For the Move tool, where `wholeShapeCels` has any. */
export function dragShapeCels(context: ToolContext): Follower | undefined {
  const { picture } = context;
  const cels = wholeShapeCels(context, context.range);
  if (!cels) return undefined;
  return function* (stroke) {
    const { x, y } = snappedMove(undefined, moveOf(stroke), context.drawing.snap);
    if (x === 0 && y === 0) return { picture };
    return {
      picture: yield* withCelsTransformed(picture, cels, translation(x, y)),
      label: cels.length > 1 ? 'Move cels' : 'Move layer',
      status: `${signed(x)}, ${signed(y)}`,
    };
  };
}
