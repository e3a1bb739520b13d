import { Type } from 'lucide';
import type { LiveShape, Matrix } from '../document/live-shape.js';
import type { Picture } from '../document/picture.js';
import { Painter } from '../paint/painter.js';
import { withAlgorithm } from '../paint/shapes/edges.js';
import { cornersOf, geometryExtent, grownBy, type Extent } from '../paint/shapes/geometry.js';
import { IDENTITY, inTurn, mapPoint, translation } from '../paint/shapes/matrix.js';
import { liveShapeOf } from '../paint/shapes/new-shapes.js';
import { alteredShape, transformShape } from '../paint/shapes/placement.js';
import { withMainColor } from '../paint/shapes/restyle.js';
import { isShapeLayer, shapesOf, withShapes } from '../paint/shapes/shape-cels.js';
import type { Point } from '../pixels/rect.js';
import type { Work } from '../pixels/work.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { translateShape, type Shape } from '../raster/curve/curve.js';
import { repairOptions, type OptionValues } from '../raster/option.js';
import { mapSegments, writePath } from '../raster/path/segment.js';
import { round } from '../raster/shape.js';
import type { Font } from '../text/font.js';
import { textOptions } from '../text/text-style.js';
import { missingMessage, typeset } from '../text/typeset.js';
import { withNewShapes } from './shapes/on-shape-layer.js';
import type { Follower, Tool, ToolContext } from './tool.js';

/** What is being typed. */
export interface Lettering {
  readonly text: string;
  /** Absent while it loads, or if it is missing. */
  readonly font?: Font;
  /** The text on a shape layer that this takes the place of. Without a font it keeps its outline. */
  readonly edited?: LiveShape;
}

/** A text's geometry is set with its anchor at pixel (0, 0), and its matrix places it. */
export function anchorOf({ matrix = IDENTITY }: LiveShape): Point {
  return { x: round(matrix[4]), y: round(matrix[5]) };
}

interface Outlined {
  /** Absent if there is nothing to draw. */
  readonly geometry?: Shape;
  readonly frame: Extent;
  readonly typed?: OptionValues;
  readonly remark?: string;
}

const trimmed = (value: number): number => Math.round(value * 1024) / 1024;

/** Throws a RangeError if the text is past a limit. */
function outlined({ text, font, edited }: Lettering, options: OptionValues): Outlined {
  const style = repairOptions(textOptions, options);
  if (!font) {
    const caret = { left: -0.5, top: -0.5, right: -0.5, bottom: Number(style.size) - 0.5 };
    const frame = edited ? grownBy(geometryExtent(edited.geometry), 1) : caret;
    return { geometry: edited?.geometry, frame, typed: edited?.text };
  }
  const set = typeset(text, font, style);
  const d = writePath(mapSegments(set.outline, ({ x, y }) => ({ x: trimmed(x - 0.5), y: trimmed(y - 0.5) })));
  const { x, y, width, height } = set.box;
  return {
    geometry: d ? { kind: 'path', d } : undefined,
    frame: { left: x - 0.5, top: y - 0.5, right: x + width - 0.5, bottom: y + height - 0.5 },
    typed: { text, font: font.name, ...style },
    remark: missingMessage(set, font),
  };
}

function* rewritten(
  context: ToolContext,
  edited: LiveShape,
  { geometry, typed }: Outlined,
  move: Matrix,
): Work<Picture> {
  const { picture, focus, color, entry } = context;
  const algorithm = findAlgorithm('line', context.algorithm);
  const restyled = alteredShape(withAlgorithm(withMainColor(edited, color), algorithm), {
    geometry,
    ...(edited.stroke === undefined ? { fillEntry: entry } : { strokeEntry: entry }),
    text: typed,
    options: { ...edited.options, ...liveShapeOf(context, edited.geometry).options },
  });
  const shape = geometry ? transformShape(restyled, move) : [];
  if (JSON.stringify(shape) === JSON.stringify(edited)) return picture;
  return yield* withShapes(
    picture,
    focus,
    shapesOf(picture, focus).flatMap((each) => (each.id === edited.id ? shape : each)),
  );
}

function* written(context: ToolContext, { geometry, typed }: Outlined, at: Point): Work<Picture> {
  if (!geometry) return context.picture;
  if (!isShapeLayer(context.picture, context.focus)) {
    const options = { ...context.options, fill: true, stroke: false };
    return yield* new Painter({ ...context, options }).add(translateShape(geometry, at.x, at.y)).painting();
  }
  const { color, entry } = context;
  const fields = {
    stroke: undefined,
    strokeEntry: undefined,
    crisp: undefined,
    fill: color,
    fillEntry: entry,
    text: typed,
  };
  const shape = transformShape(alteredShape(liveShapeOf(context, geometry), fields), translation(at.x, at.y));
  return (yield* withNewShapes(context, [shape])).picture;
}

function follower(context: ToolContext, lettering: Lettering): Follower {
  const { edited } = lettering;
  let set: Outlined;
  let refusal: string | undefined;
  try {
    set = outlined(lettering, context.options);
  } catch (error) {
    set = outlined({ text: '', edited }, context.options);
    refusal = `${(error as Error).message}.`;
  }
  const from = edited ? anchorOf(edited) : { x: 0, y: 0 };
  return function* ({ points: [at] }) {
    const move = translation(at.x - from.x, at.y - from.y);
    const corners = cornersOf(set.frame).map((corner) =>
      mapPoint(inTurn(edited?.matrix ?? IDENTITY, move), corner),
    );
    return {
      picture: yield* edited ? rewritten(context, edited, set, move) : written(context, set, at),
      handles: {
        points: [],
        arms: corners.map((corner, index) => [corner, corners[(index + 1) % 4]]),
        next: 'shape',
      },
      label: edited && 'Edit text',
      remark: set.remark,
      refusal,
    };
  };
}

/** The Text tool with something to write. `read` is called whenever the tool starts afresh. */
export function textToolFor(read: () => Lettering): Tool {
  const start: Tool['start'] = (context) => follower(context, read());
  return {
    id: 'text',
    name: 'Text',
    icon: Type,
    key: 'Shift+W',
    hint: 'Click, then type · Drag: move it · Ctrl+Enter: finish · Esc: cancel',
    gesture: 'many-points',
    paints: true,
    algorithms: { kind: 'line', initial: 'bresenham' },
    options: textOptions,
    start,
    onShapes: start,
  };
}

export const textTool = textToolFor(() => ({ text: '' }));
