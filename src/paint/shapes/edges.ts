import type { Edges, LiveShape } from '../../document/live-shape.js';
import type { Algorithm } from '../../raster/algorithm.js';
import { algorithmsFor, findAlgorithm } from '../../raster/catalogue.js';
import { algorithmKindOf } from '../../raster/curve/curve.js';
import { placedGeometry } from './placement.js';

// A live shape's two algorithms.

type Kind = Algorithm['kind'];

/** The pair that a shape of this kind starts with. */
export const defaultAlgorithms = (kind: Kind): Record<Edges, string> => ({
  hard: kind === 'line' ? 'bresenham' : 'midpoint',
  smooth: 'area-box',
});

export const edgesOf = ({ antialiased }: Algorithm): Edges => (antialiased ? 'smooth' : 'hard');

/** The part of the catalogue that draws it as it now lies. */
export const shapeKindOf = (shape: LiveShape): Kind =>
  shape.geometry.kind === 'circle' || shape.geometry.kind === 'ellipse'
    ? algorithmKindOf(placedGeometry(shape))
    : 'line';

export function shownAlgorithm(shape: LiveShape): Algorithm {
  const kind = shapeKindOf(shape);
  return (
    algorithmsFor(kind).find(({ id }) => id === shape[shape.edges]) ??
    findAlgorithm(kind, defaultAlgorithms(kind)[shape.edges])
  );
}

/** Sets the algorithm of that class, and shows it. */
export const withAlgorithm = (shape: LiveShape, algorithm: Algorithm): LiveShape => ({
  ...shape,
  [edgesOf(algorithm)]: algorithm.id,
  edges: edgesOf(algorithm),
});

const otherLooks = new WeakMap<LiveShape, LiveShape>();

/** It gives the same object each time, so what is known of either look is not worked out again. */
export function withEdges(shape: LiveShape, edges: Edges): LiveShape {
  if (shape.edges === edges) return shape;
  const other = otherLooks.get(shape) ?? { ...shape, edges };
  otherLooks.set(shape, other).set(other, shape);
  return other;
}
