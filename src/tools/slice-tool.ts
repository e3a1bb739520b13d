import { Slice as SliceIcon } from 'lucide';
import { indexOfId } from '../document/lists.js';
import { addSlice, fitted, replaceSlice, sliceKeyAt, withSliceKey } from '../document/slices.js';
import type { Slice, SliceKey } from '../document/structure.js';
import type { Snapshot } from '../history/change.js';
import { contains, rectBetween, samePoint, type Point, type Rect } from '../pixels/rect.js';
import { draggedBox, sizeText } from './drag-geometry.js';
import type { Stroke, Tool } from './tool.js';

export interface PlacedSlice {
  readonly slice: Slice;
  readonly key: SliceKey;
}

/** The slices of the current frame. */
export function slicesInFrame({ picture, focus }: Snapshot): PlacedSlice[] {
  const index = indexOfId(picture.frames, focus.frameId);
  return (picture.slices ?? []).flatMap((slice) => {
    const key = sliceKeyAt(slice, index);
    return key ? { slice, key } : [];
  });
}

/** The smallest slice under the press, unless Shift was held for a new one. */
export function pressedSlice(
  snapshot: Snapshot,
  { points, modifiers, pressed = modifiers }: Stroke,
): PlacedSlice | undefined {
  if (pressed.shift) return undefined;
  return slicesInFrame(snapshot)
    .filter(({ key }) => contains(key, points[0].x, points[0].y))
    .sort((a, b) => a.key.width * a.key.height - b.key.width * b.key.height)[0];
}

/** A box's outermost pixels pull its sides, where it has others to move it by. */
function dragged(box: Rect, from: Point, to: Point): Rect {
  const sideOf = (at: number, start: number, length: number): number =>
    length < 3 ? 0 : at === start ? -1 : at === start + length - 1 ? 1 : 0;
  const side = { x: sideOf(from.x, box.x, box.width), y: sideOf(from.y, box.y, box.height) };
  if (!side.x && !side.y) return { ...box, x: box.x + to.x - from.x, y: box.y + to.y - from.y };
  return rectBetween(
    { x: side.x < 0 ? to.x : box.x, y: side.y < 0 ? to.y : box.y },
    { x: side.x > 0 ? to.x : box.x + box.width - 1, y: side.y > 0 ? to.y : box.y + box.height - 1 },
  );
}

const within = (key: SliceKey, { x, y }: Point): Point => ({ x: x - key.x, y: y - key.y });

/** What a drag from inside a slice sets, and what its undo step is called. */
const PARTS: Readonly<
  Record<string, readonly [string, (key: SliceKey, from: Point, to: Point) => SliceKey]>
> = {
  box: ['Place', (key, from, to) => ({ ...key, ...dragged(key, from, to) })],
  center: [
    'Nine-patch centre of',
    (key, from, to) => ({ ...key, center: rectBetween(within(key, from), within(key, to)) }),
  ],
  pivot: ['Pivot of', (key, _, to) => ({ ...key, pivot: within(key, to) })],
};

export const sliceTool: Tool = {
  id: 'slice',
  name: 'Slices',
  icon: SliceIcon,
  key: 'Shift+C',
  hint: 'Drag to mark a slice · Drag inside one to move it, on its edge to resize it · Shift: a new one over another',
  gesture: 'two-points',
  paints: false,
  options: [
    {
      id: 'part',
      label: 'Set',
      type: 'choice',
      initial: 'box',
      choices: [
        { value: 'box', label: 'Box' },
        { value: 'center', label: 'Nine-patch centre' },
        { value: 'pivot', label: 'Pivot' },
      ],
    },
    {
      id: 'keyed',
      label: 'From this frame on',
      description: 'Leaves the slice as it is in earlier frames',
      type: 'flag',
      initial: false,
    },
  ],
  start: (context) => (stroke) => {
    const { picture, focus, options } = context;
    const [from, to] = stroke.points;
    const pressed = pressedSlice(context, stroke);
    if (!pressed) {
      const box = draggedBox(stroke, context.drawing.snap, false);
      return samePoint(from, to)
        ? { picture }
        : { picture: addSlice(picture, box), label: 'Add slice', status: sizeText(box) };
    }
    if (samePoint(from, to) && options.part !== 'pivot') return { picture };
    const [verb, alter] = PARTS[String(options.part)];
    const frame = options.keyed ? indexOfId(picture.frames, focus.frameId) : pressed.key.frame;
    const key = fitted({ ...alter(pressed.key, from, to), frame });
    return {
      picture: replaceSlice(picture, withSliceKey(pressed.slice, key)),
      label: `${verb} “${pressed.slice.name}”`,
      status: sizeText(key),
    };
  },
};
