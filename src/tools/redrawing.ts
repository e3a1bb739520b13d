import { inkFor } from '../paint/ink.js';
import { Painter } from '../paint/painter.js';
import { Recycler } from '../pixels/recycler.js';
import type { Work } from '../pixels/work.js';
import type { Shape } from '../raster/curve/curve.js';
import type { StrokeResult, ToolContext } from './tool.js';

/** For a shape that is being dragged: draws each shape alone on the picture. Only the last finished result stays good. */
export function redrawing(context: ToolContext): (shape: Shape) => Work<StrokeResult> {
  const recycler = new Recycler();
  const ink = inkFor(context);
  return function* (shape) {
    recycler.begin();
    const painter = yield* new Painter(context, ink, { recycler }).adding(shape);
    const picture = yield* painter.painting();
    recycler.keep();
    return { picture, shape };
  };
}
