import { selectionOf } from '../../document/picture.js';
import { selectionShape } from '../../document/selection/selection-shape.js';
import { deselect, mark, type SelectionMode } from '../../document/selection/selection.js';
import { wrapPoint } from '../../paint/repeats.js';
import { TRANSPARENT } from '../../pixels/color.js';
import type { Point } from '../../pixels/rect.js';
import { surfacePixel, type Surface } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import type { ChoiceOption } from '../../raster/option.js';
import {
  resultOf,
  type Modifiers,
  type StrokeResult,
  type Stroke,
  type Tool,
  type ToolContext,
} from '../tool.js';
import { dragToMove } from './dragging.js';

export const modeOption: ChoiceOption = {
  id: 'mode',
  label: 'Mode',
  description: 'Hold Shift to add, Alt to subtract, or Ctrl and Shift to intersect',
  type: 'choice',
  initial: 'replace',
  choices: [
    { value: 'replace', label: 'Replace' },
    { value: 'add', label: 'Add' },
    { value: 'subtract', label: 'Subtract' },
    { value: 'intersect', label: 'Intersect' },
  ],
};

const LABELS: Readonly<Record<SelectionMode, string>> = {
  replace: 'Select',
  add: 'Add to selection',
  subtract: 'Subtract from selection',
  intersect: 'Intersect selection',
};

export function modeOfKeys({ shift, mod, alt }: Modifiers): SelectionMode | undefined {
  if (alt) return 'subtract';
  return shift ? (mod ? 'intersect' : 'add') : undefined;
}

export function isSelected({ picture, drawing }: ToolContext, at: Point): boolean {
  const shape = selectionShape(picture);
  if (!shape) return false;
  return [at, wrapPoint(at, picture, drawing)].some(
    ({ x, y }) => surfacePixel(shape.mask, x - shape.at.x, y - shape.at.y) !== TRANSPARENT,
  );
}

export const isClick = ({ points }: Stroke): boolean =>
  points.every(({ x, y }) => x === points[0].x && y === points[0].y);

export interface Marked {
  /** A mask of the picture's size. */
  readonly region: Surface;
  readonly status?: string;
}

/**
 * The `start` of a tool that marks a region. The keys held at the press choose the mode, and then shape nothing.
 * A drag from inside the selection moves its pixels, and a click deselects unless the tool marks by clicks.
 */
export const marking =
  (
    name: string,
    marker: (context: ToolContext) => (stroke: Stroke) => Marked | Work<Marked>,
    { byClick = false } = {},
  ): Tool['start'] =>
  (context) => {
    const { picture, options } = context;
    const [markOf, move] = [marker(context), dragToMove(context)];
    let dragged = false;
    return function* (stroke): Work<StrokeResult> {
      const { pressed = stroke.modifiers } = stroke;
      dragged ||= !isClick(stroke);
      const keyed = modeOfKeys(pressed);
      const mode = keyed ?? (options.mode as SelectionMode);
      if (mode === 'replace' && !dragged && !byClick)
        return { picture: deselect(picture), label: 'Deselect' };
      if (mode === 'replace' && dragged && isSelected(context, stroke.points[0]))
        return yield* resultOf(move, stroke);
      const joins = selectionOf(picture) !== undefined;
      const { shift, mod, alt } = stroke.modifiers;
      const shaping =
        keyed && joins ? { shift: shift && !pressed.shift, mod: mod && !pressed.mod, alt } : stroke.modifiers;
      const marked = markOf({ ...stroke, modifiers: shaping });
      const { region, status } = 'region' in marked ? marked : yield* marked;
      const used = joins || mode === 'subtract' ? mode : 'replace';
      return { picture: yield* mark(picture, region, used), status, label: `${LABELS[used]} · ${name}` };
    };
  };
