import { celOf, withCel } from '../../document/picture.js';
import type { Nib, StrokePoint } from '../../paint/freehand/nib.js';
import type { Ink } from '../../paint/ink.js';
import { Painter } from '../../paint/painter.js';
import type { Stroke, StrokeResult, ToolContext, Trail } from '../tool.js';

type NibMaker = (painter: Painter, context: ToolContext) => Nib;

/** A stroke being drawn. */
interface Run {
  readonly first: StrokePoint;
  /** The last point of the stroke before, if this one is joined to it. */
  readonly lead: readonly StrokePoint[];
  readonly before: Trail;
  readonly painter: Painter;
  readonly nib: Nib;
  seen: number;
}

/**
 * Feeds a nib the points that it has not seen. A stroke begun with Shift is joined to the end of the last one. If that
 * was drawn alike, the two share one mask, so that the joint is inked once.
 */
export function follow(
  toolId: string,
  context: ToolContext,
  nibFor: NibMaker,
  ink?: Ink,
): (stroke: Stroke) => StrokeResult {
  const { picture, focus, color, otherColor, algorithm, options, drawing, lastPoint, trail } = context;
  const manner = JSON.stringify([toolId, focus, color, otherColor, algorithm, options, drawing]);
  const fresh: Trail = { manner, under: celOf(picture, focus), paths: [] };
  let redrawn: { readonly painter: Painter; readonly context: ToolContext } | undefined;
  let run: Run | undefined;

  function redraw({ under, paths }: Trail): NonNullable<typeof redrawn> {
    const earlier = { ...context, picture: withCel(picture, focus, under) };
    const painter = new Painter(earlier, ink);
    for (const path of paths) {
      const nib = nibFor(painter, earlier);
      for (const point of path) nib.moveTo(point);
      nib.drawTip?.(painter);
    }
    return { painter, context: earlier };
  }

  function begin(first: StrokePoint, joins: boolean): Run {
    const lead = joins && lastPoint ? [{ ...first, x: lastPoint.x, y: lastPoint.y }] : [];
    const before = joins && trail?.manner === manner ? trail : fresh;
    const base = before === fresh ? undefined : (redrawn ??= redraw(before));
    const painter = base?.painter.fork() ?? new Painter(context, ink);
    const nib = nibFor(painter, base?.context ?? context);
    for (const point of lead) nib.moveTo(point);
    return { first, lead, before, painter, nib, seen: 0 };
  }

  return ({ points, modifiers, pressed = modifiers }) => {
    if (run?.first !== points[0]) run = begin(points[0], pressed.shift);
    const { painter, nib, lead, before } = run;
    while (run.seen < points.length) nib.moveTo(points[run.seen++]);
    const whole = nib.drawTip ? painter.fork() : painter;
    nib.drawTip?.(whole);
    const path = lead.length > 0 ? [...lead, ...points] : points;
    return { picture: whole.picture(), trail: { ...before, paths: [...before.paths, path] } };
  };
}
