import type { LiveShape } from '../../document/live-shape.js';
import type { Picture } from '../../document/picture.js';
import { liveShapeOf, numbered } from '../../paint/shapes/new-shapes.js';
import { shapesOf, withShapeList, withShapes } from '../../paint/shapes/shape-cels.js';
import type { Work } from '../../pixels/work.js';
import { resultOf, type Follower, type StrokeResult, type Tool, type ToolContext } from '../tool.js';

/** Puts new shapes on top of the current cel's, and draws them. */
export function* withNewShapes(
  { picture, focus }: Pick<ToolContext, 'picture' | 'focus'>,
  added: readonly LiveShape[],
): Work<{ readonly picture: Picture; readonly shapes: readonly LiveShape[] }> {
  const { picture: counted, shapes } = numbered(picture, focus, added);
  return { picture: yield* withShapes(counted, focus, [...shapesOf(picture, focus), ...shapes]), shapes };
}

/** The result, with what the tool painted listed among the cel's shapes. */
function* kept(context: ToolContext, result: StrokeResult): Work<StrokeResult> {
  const { focus } = context;
  const { shape, besides = [], trail } = result;
  const list = shapesOf(context.picture, focus);
  if (trail) {
    const { paths } = trail;
    const geometry =
      paths.length > 1
        ? ({ kind: 'samples', runs: paths } as const)
        : ({ kind: 'polyline', points: paths[0] } as const);
    const { picture, shapes } = numbered(result.picture, focus, [
      { ...liveShapeOf(context, geometry), freehand: true },
    ]);
    // A stroke that is joined to the last one takes its place.
    const listed =
      paths.length > 1 ? list.with(-1, { ...shapes[0], id: list[list.length - 1].id }) : [...list, ...shapes];
    return { ...result, picture: withShapeList(picture, focus, listed) };
  }
  if (!shape) return result;
  const drawn = [shape, ...besides].map((geometry) => liveShapeOf(context, geometry));
  // Where several cross, each is a coat of its own.
  const { picture, shapes } =
    besides.length > 0 ? yield* withNewShapes(context, drawn) : numbered(result.picture, focus, drawn);
  return { ...result, picture: withShapeList(picture, focus, [...list, ...shapes]), shapeId: shapes[0].id };
}

/** Starts a tool as it works on a shape layer, where the shapes that it draws stay live. */
export function startOnShapeLayer(tool: Tool, context: ToolContext): Follower {
  if (typeof tool.onShapes === 'function') return tool.onShapes(context);
  const follow = tool.start(context);
  if (!tool.paints || tool.onShapes === 'needs-pixels') return follow;
  return function* (stroke) {
    return yield* kept(context, yield* resultOf(follow, stroke));
  };
}
