import type { LiveShape } from '../../document/live-shape.js';
import type { Picture } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { editableGeometry, isDense, pointsOf } from '../../paint/shapes/points.js';
import { shapesOf, withShapes } from '../../paint/shapes/shape-cels.js';
import type { Point } from '../../pixels/rect.js';
import type { Work } from '../../pixels/work.js';

/** The shapes that are selected. It goes by ids, so it holds in a copy of the frame too. */
export interface ShapeChoice {
  readonly layerId: number;
  readonly ids: readonly number[];
  /** The index of the chosen point of a lone shape. */
  readonly point?: number;
  /** A shape of very many points shows them too. */
  readonly allPoints?: boolean;
  /** Whatever is chosen next joins them, as with Shift: for a finger, and for the keys. */
  readonly several?: boolean;
}

export const choiceOf = (layerId: number, shapes: readonly LiveShape[]): ShapeChoice => ({
  layerId,
  ids: shapes.map(({ id }) => id),
});

/** Those of the current cel, bottom first. */
export function chosenIn({ picture, focus }: Snapshot, choice: ShapeChoice | undefined): LiveShape[] {
  if (choice?.layerId !== focus.layerId || choice.ids.length === 0) return [];
  const ids = new Set(choice.ids);
  return shapesOf(picture, focus).filter(({ id }) => ids.has(id));
}

/** The points that can be taken hold of. */
export const handlesOf = ([shape, other]: readonly LiveShape[], choice?: ShapeChoice): readonly Point[] =>
  shape && !other && (choice?.allPoints || !isDense(shape)) ? pointsOf(editableGeometry(shape)) : [];

/** Puts in the place of each of these shapes of the current cel what `alter` gives for it, and redraws. */
export function withAltered(
  { picture, focus }: Snapshot,
  shapes: readonly LiveShape[],
  alter: (shape: LiveShape) => LiveShape | readonly LiveShape[],
): Work<Picture> {
  const altered = new Set(shapes);
  return withShapes(
    picture,
    focus,
    shapesOf(picture, focus).flatMap((shape) => (altered.has(shape) ? alter(shape) : shape)),
  );
}
