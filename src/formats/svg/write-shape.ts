import type { LiveShape, Matrix } from '../../document/live-shape.js';
import { shownAlgorithm } from '../../paint/shapes/edges.js';
import { outlineOf } from '../../paint/shapes/geometry.js';
import { IDENTITY, inTurn, isTranslation, translation } from '../../paint/shapes/matrix.js';
import { repeatsOf, transformShape, trueGeometry, widthOf } from '../../paint/shapes/placement.js';
import { wrapsOf } from '../../paint/shapes/reshape-shapes.js';
import { coatsOf, strokeOptionsOf } from '../../paint/shapes/trace-shape.js';
import { alpha, withAlpha } from '../../pixels/color.js';
import type { Point, Size } from '../../pixels/rect.js';
import { translateShape, type Shape } from '../../raster/curve/curve.js';
import { splineSpans } from '../../raster/curve/spline.js';
import { parsePath } from '../../raster/path/parse-path.js';
import { element, opacityOf, paintOf, shortNumber, type Attributes } from './markup.js';

const listed = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `${shortNumber(x)} ${shortNumber(y)}`).join(' ');

function pathData(shape: Shape): string {
  if (shape.kind === 'path')
    return parsePath(shape.d)
      .map(({ command, points }) => command + listed(points))
      .join('');
  if (shape.kind === 'bezier' || (shape.kind === 'spline' && shape.points.length > 1)) {
    const spans = shape.kind === 'bezier' ? [shape.points] : splineSpans(shape.points);
    const curves = spans.map((span) => (span.length === 3 ? 'Q' : 'C') + listed(span.slice(1)));
    return `M${listed([shape.points[0]])}${curves.join('') || 'h0'}`;
  }
  // SVG draws nothing of a circle with no radius.
  if (shape.kind === 'circle' || shape.kind === 'ellipse') {
    const [rx, ry] = shape.kind === 'circle' ? [0, 0] : [shape.rx, shape.ry];
    return `M${listed([{ x: shape.cx - rx, y: shape.cy - ry }])}l${listed([{ x: 2 * rx, y: 2 * ry }])}`;
  }
  return outlineOf(shape)
    .map(({ points }) => `M${listed(points)}${points.length === 1 ? 'h0' : ''}`)
    .join('');
}

/** The element that says the most about it. */
function tagOf(shape: Shape): readonly [name: string, attributes: Attributes] {
  if (shape.kind === 'line') return ['line', { x1: shape.x0, y1: shape.y0, x2: shape.x1, y2: shape.y1 }];
  if (shape.kind === 'circle' && shape.r > 0) return ['circle', { cx: shape.cx, cy: shape.cy, r: shape.r }];
  if (shape.kind === 'ellipse' && shape.rx * shape.ry > 0)
    return ['ellipse', { cx: shape.cx, cy: shape.cy, rx: shape.rx, ry: shape.ry }];
  if (shape.kind === 'rectangle' && shape.x0 !== shape.x1 && shape.y0 !== shape.y1) {
    const { x0, y0, x1, y1 } = shape;
    return [
      'rect',
      { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) },
    ];
  }
  if ((shape.kind === 'polygon' || shape.kind === 'polyline') && shape.points.length > 1)
    return [shape.kind, { points: listed(shape.points) }];
  return ['path', { d: pathData(shape) }];
}

/** The pen that comes nearest to what its algorithm draws. */
function penOf(shape: LiveShape, { kind }: Shape, width: number): Attributes {
  const { brush, cap, join, miterLimit } = strokeOptionsOf(shape);
  const { stamped } = shownAlgorithm(shape);
  const isSquare = stamped ? brush === 'square' || width <= 1 : kind === 'line';
  return {
    'stroke-width': width,
    'stroke-linecap': String(cap ?? (isSquare || kind === 'rectangle' ? 'square' : 'round')),
    'stroke-linejoin': String(join ?? (kind === 'rectangle' ? 'miter' : 'round')),
    'stroke-miterlimit': miterLimit === undefined ? undefined : Number(miterLimit),
  };
}

/** Where its mirror images and wrapped parts lie, in SVG's coordinates. The first is the shape itself, perhaps wrapped. */
function copiesOf(shape: LiveShape, size: Size): Matrix[] {
  const { axisX, axisY, tiled } = repeatsOf(shape);
  const across: Matrix[] = axisX === undefined ? [] : [[-1, 0, 0, 1, 2 * axisX, 0]];
  const down: Matrix[] = axisY === undefined ? [] : [[1, 0, 0, -1, 0, 2 * axisY]];
  const mirrors = [IDENTITY, ...down].flatMap((first) =>
    [IDENTITY, ...across].map((second) => inTurn(first, second)),
  );
  if (!tiled) return mirrors;
  return mirrors.flatMap((mirror) => {
    const image = transformShape(shape, inTurn(translation(0.5, 0.5), mirror, translation(-0.5, -0.5)));
    return wrapsOf(image, size).map(({ x, y }) => inTurn(mirror, translation(x, y)));
  });
}

const transformOf = (matrix: Matrix): string | undefined =>
  isTranslation(matrix) && matrix[4] === 0 && matrix[5] === 0 ? undefined : `matrix(${matrix.join(' ')})`;

export function shapeMarkup(shape: LiveShape, size: Size): string[] {
  const coats = coatsOf(shape);
  if (coats.length === 0) return [];
  const geometry = translateShape(trueGeometry(shape), 0.5, 0.5);
  const copies = copiesOf(shape, size);
  // A crisp inside takes in the pixels of its own outline.
  const isHemmed = coats.length === 1 && coats[0].part === 'fill' && shape.crisp;
  // One coat does not darken where it overlaps itself.
  const isOneCoat = coats.length === 1 && (coats[0].part === 'both' || isHemmed || copies.length > 1);
  const paints = coats.flatMap(({ part, color }) =>
    (part === 'both' || isHemmed ? (['fill', 'stroke'] as const) : [part]).map((each) =>
      paintOf(each, isOneCoat ? withAlpha(color, 255) : color),
    ),
  );
  const paint: Attributes = Object.assign({ fill: 'none' }, ...paints);
  const rule =
    geometry.kind === 'polygon' ? (geometry.rule ?? 'even-odd') : geometry.kind === 'path' && geometry.rule;
  const look = {
    ...paint,
    'fill-rule': rule === 'even-odd' && paint.fill !== 'none' ? 'evenodd' : undefined,
    ...(paint.stroke && penOf(shape, geometry, isHemmed ? 1 : widthOf(shape))),
    opacity: isOneCoat ? opacityOf(alpha(coats[0].color)) : undefined,
    'shape-rendering': shape.edges === 'hard' ? 'crispEdges' : undefined,
    'inkscape:label': shape.name,
    'aria-label': shape.text && String(shape.text.text),
  };
  const [name, attributes] = tagOf(geometry);
  const placed = copies.map((matrix) => ({ ...attributes, transform: transformOf(matrix) }));
  if (placed.length === 1) return [element(name, { ...placed[0], ...look })];
  return [
    element(
      'g',
      look,
      placed.map((copy) => element(name, copy)),
    ),
  ];
}
