import { layerOf, layerRefusal } from '../document/picture.js';
import { referenceOf, withReferenceAt } from '../document/layers/reference.js';
import type { Snapshot } from '../history/change.js';
import type { Point, Rect } from '../pixels/rect.js';
import { moveOf, travelOf } from './selection/dragging.js';
import { snappedMove, snappedPull } from './snapping.js';
import type { Follower, Stroke, ToolContext } from './tool.js';

/** Why the current layer's reference may not be moved, if it may not. */
export const placingRefusal = ({ picture, focus }: Snapshot): string | undefined =>
  layerRefusal(picture, { ...layerOf(picture, focus), kind: undefined });

export const hundredths = (value: number): number => Number(value.toFixed(2));

const placing =
  (context: ToolContext, label: string, boxFor: (box: Rect, stroke: Stroke) => Rect): Follower =>
  (stroke) => {
    const { picture, focus } = context;
    const [reference, refusal, by] = [referenceOf(picture, focus), placingRefusal(context), travelOf(stroke)];
    if (!reference || (by.x === 0 && by.y === 0)) return { picture };
    if (refusal) return { picture, refusal };
    const box = boxFor(reference, stroke);
    const [x, y, width, height] = [box.x, box.y, box.width, box.height].map(hundredths);
    return {
      picture: withReferenceAt(picture, focus, box),
      label,
      status: `${width} × ${height} at ${x}, ${y}`,
    };
  };

/** Shift keeps to one axis. */
export const moveReference = (context: ToolContext): Follower =>
  placing(context, 'Move reference', (box, stroke) => {
    const by = snappedMove(box, moveOf(stroke), context.drawing.snap);
    return { ...box, x: box.x + by.x, y: box.y + by.y };
  });

/** Pulls the sides that `side` points at. A corner keeps the proportions, and so does a side with Shift. */
export const scaleReference = (context: ToolContext, side: Point): Follower =>
  placing(context, 'Scale reference', (box, stroke) => {
    const by = snappedPull(box, side, travelOf(stroke), context.drawing.snap);
    let [width, height] = [box.width + side.x * by.x, box.height + side.y * by.y].map((length) =>
      Math.max(1, length),
    );
    if (stroke.modifiers.shift || (side.x && side.y)) {
      const factor = Math.max(side.x ? width / box.width : 0, side.y ? height / box.height : 0);
      [width, height] = [box.width * factor, box.height * factor];
    }
    const [x, y] = [((box.width - width) * (1 - side.x)) / 2, ((box.height - height) * (1 - side.y)) / 2];
    return { x: box.x + x, y: box.y + y, width, height };
  });
