import { LIMITS } from '../../document/checks/limits.js';
import type { Edges, LiveShape, Matrix } from '../../document/live-shape.js';
import { defaultAlgorithms } from '../../paint/shapes/edges.js';
import { mapGeometry } from '../../paint/shapes/geometry.js';
import { determinant, inTurn, keepsAxes, mapPoint } from '../../paint/shapes/matrix.js';
import type { Point } from '../../pixels/rect.js';
import { algorithmKindOf, checkShape, type Shape } from '../../raster/curve/curve.js';
import { strokeOutline } from '../../raster/outline/stroke-outline.js';
import { mapSegments, writePath, type PathSegment } from '../../raster/path/segment.js';
import { flattenSubpaths } from '../../raster/path/subpaths.js';
import { DEFAULT_MITER_LIMIT, type Pen } from '../../raster/pen.js';
import { COORDINATE_LIMIT } from '../../raster/shape.js';
import type { SvgFigure } from './figures.js';
import { faded } from './paint.js';

export type UnnumberedShape = Omit<LiveShape, 'id'>;

/** How far, in the picture's pixels, a stroke's edge may lie from where SVG has it. */
const TOLERANCE = 0.02;

/** Far finer than any rasterizer can show, and much shorter to store. */
const trimmed = (value: number): number => Math.round(value * 1e5) / 1e5 + 0;

function pathOf(segments: readonly PathSegment[], matrix: Matrix): string {
  const place = (point: Point): Point => {
    const { x, y } = mapPoint(matrix, point);
    return { x: trimmed(x), y: trimmed(y) };
  };
  return writePath(mapSegments(segments, place));
}

function geometryOf({ simple, segments, style }: SvgFigure, matrix: Matrix): Shape {
  const rule = style['fill-rule'] === 'evenodd' ? 'even-odd' : 'nonzero';
  const isRound = simple?.kind === 'ellipse' && simple.rx === simple.ry;
  if (!simple || (simple.kind === 'ellipse' && !isRound && !keepsAxes(matrix)))
    return { kind: 'path', d: pathOf(segments, matrix), rule };
  const placed = mapGeometry(
    isRound ? { kind: 'circle', cx: simple.cx, cy: simple.cy, r: simple.rx } : simple,
    matrix,
  );
  return placed.kind === 'polygon' ? { ...placed, rule } : placed;
}

function penOf({ style }: SvgFigure): Pen {
  const join = style['stroke-linejoin'];
  return {
    width: style['stroke-width'],
    cap: style['stroke-linecap'],
    join: join === 'round' || join === 'bevel' ? join : 'miter',
    miterLimit: Math.min(style['stroke-miterlimit'], 1000),
  };
}

/** The most and the least that the matrix multiplies a length by. */
function stretchesOf([a, b, c, d]: Matrix): [number, number] {
  const [turning, mirroring] = [Math.hypot(a + d, b - c) / 2, Math.hypot(a - d, b + c) / 2];
  return [turning + mirroring, Math.abs(turning - mirroring)];
}

/** The area that a stroke inks, for one whose pen is squashed and so has no one width. */
function strokeArea(figure: SvgFigure, matrix: Matrix): Shape {
  const [most] = stretchesOf(matrix);
  const pen = { ...penOf(figure), width: figure.style['stroke-width'] * most };
  const paths = flattenSubpaths(pathOf(figure.segments, [most, 0, 0, most, 0, 0]), {
    tolerance: TOLERANCE,
    halvings: 4,
  });
  const area: PathSegment[] = [];
  strokeOutline(paths, pen, TOLERANCE, {
    add(x, y) {
      const command = (area.at(-1)?.command ?? 'Z') === 'Z' ? 'M' : 'L';
      area.push({ command, points: [{ x: x / most, y: y / most }] });
    },
    close: () => area.push({ command: 'Z', points: [] }),
  });
  return { kind: 'path', d: pathOf(area, matrix) };
}

function shapesOf(figure: SvgFigure, toPicture: Matrix, edges: Edges, opacity: number): UnnumberedShape[] {
  const { name, style, scalesStroke } = figure;
  const matrix = inTurn(figure.matrix, toPicture);
  if (determinant(matrix) === 0) return [];
  const shape = (geometry: Shape, parts: Pick<LiveShape, 'fill' | 'stroke' | 'options'>): UnnumberedShape => {
    checkShape(geometry);
    return {
      ...(name && { name }),
      geometry,
      ...defaultAlgorithms(algorithmKindOf(geometry)),
      edges,
      ...parts,
    };
  };
  const geometry = geometryOf(figure, matrix);
  const fill = figure.fill === undefined ? undefined : faded(figure.fill, opacity);
  const insides = fill === undefined ? [] : [shape(geometry, { fill, options: {} })];
  if (figure.stroke === undefined) return insides;

  const stroke = faded(figure.stroke, opacity);
  const { width: given, cap, join, miterLimit } = penOf(figure);
  const [most, least] = scalesStroke ? stretchesOf(figure.matrix) : [1, 1];
  const scale = given * Math.sqrt(determinant(toPicture));
  const width = trimmed(scale * Math.sqrt(most * least));
  if (!(width <= LIMITS.side)) throw new RangeError();
  const options = {
    width,
    cap,
    join,
    ...(join === 'miter' && miterLimit !== DEFAULT_MITER_LIMIT && { miterLimit }),
  };
  const isSquashed = (scale * (most - least)) / 4 > TOLERANCE;
  const outline = isSquashed
    ? shape(strokeArea(figure, matrix), { fill: stroke, options: {} })
    : shape(geometry, { stroke, options });
  if (/^(markers\s+)?stroke/.test(style['paint-order'])) return [outline, ...insides];
  return isSquashed || fill === undefined ? [...insides, outline] : [{ ...outline, fill }];
}

/** One shape, or two if its stroke lies under its fill or must become an area. `toPicture` follows its own matrix. */
export function liveShapesOf(
  figure: SvgFigure,
  toPicture: Matrix,
  edges: Edges,
  opacity: number,
): UnnumberedShape[] {
  try {
    return shapesOf(figure, toPicture, edges, opacity);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const [reach, width] = [COORDINATE_LIMIT, LIMITS.side].map((limit) => limit.toLocaleString('en'));
    const message = `A shape of the SVG is past the limit of ${reach} pixels from the corner, or ${width} for a stroke's width`;
    throw new RangeError(message, { cause });
  }
}
