import { LIMITS } from '../../document/checks/limits.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import { parsePath, readPath } from '../../raster/path/parse-path.js';
import type { PathSegment } from '../../raster/path/segment.js';
import type { FileReport } from '../report.js';
import { checkSvgLimit } from './limits.js';
import { diagonalOf } from './style.js';
import { readNumbers } from './values.js';
import type { SvgElement } from './xml.js';

/** What an element draws, in its own coordinates. */
export interface Outline {
  readonly segments: readonly PathSegment[];
  /** The same as one of the editor's simpler shapes, if it is one. */
  readonly simple?: Shape;
}

/** An element's length of that name, if it has one. `whole` is what 100 % stands for. */
export type Lengths = (name: string, whole: number) => number | undefined;

export const SHAPE_ELEMENTS = new Set('path rect circle ellipse line polyline polygon'.split(' '));

const through = (points: readonly Point[], closed: boolean): PathSegment[] => [
  ...points.map((point, index): PathSegment => ({ command: index ? 'L' : 'M', points: [point] })),
  ...(closed ? [{ command: 'Z', points: [] } as const] : []),
];

function rect(length: Lengths, { width: across, height: down }: Size): Outline | undefined {
  const [x0 = 0, y0 = 0] = [length('x', across), length('y', down)];
  const [width = 0, height = 0] = [length('width', across), length('height', down)];
  if (width <= 0 || height <= 0) return undefined;
  const [x1, y1] = [x0 + width, y0 + height];
  const [givenX, givenY] = [length('rx', across), length('ry', down)].map((r = -1) =>
    r < 0 ? undefined : r,
  );
  const [rx, ry] = [Math.min(givenX ?? givenY ?? 0, width / 2), Math.min(givenY ?? givenX ?? 0, height / 2)];
  if (rx === 0 || ry === 0) {
    const corners = [
      { x: x0, y: y0 },
      { x: x1, y: y0 },
      { x: x1, y: y1 },
      { x: x0, y: y1 },
    ];
    return { segments: through(corners, true), simple: { kind: 'rectangle', x0, y0, x1, y1 } };
  }
  const arc = `A${rx} ${ry} 0 0 1`;
  const d = `M${x0 + rx} ${y0}H${x1 - rx}${arc} ${x1} ${y0 + ry}V${y1 - ry}${arc} ${x1 - rx} ${y1}
    H${x0 + rx}${arc} ${x0} ${y1 - ry}V${y0 + ry}${arc} ${x0 + rx} ${y0}Z`;
  return { segments: parsePath(d) };
}

function ellipse(length: Lengths, viewport: Size, rx = 0, ry = 0): Outline | undefined {
  if (rx <= 0 || ry <= 0) return undefined;
  const [cx = 0, cy = 0] = [length('cx', viewport.width), length('cy', viewport.height)];
  const arc = `A${rx} ${ry} 0 0 1`;
  const segments = parsePath(`M${cx + rx} ${cy}${arc} ${cx - rx} ${cy}${arc} ${cx + rx} ${cy}Z`);
  return { segments, simple: { kind: 'ellipse', cx, cy, rx, ry } };
}

function line(length: Lengths, { width, height }: Size): Outline {
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = [
    length('x1', width),
    length('y1', height),
    length('x2', width),
    length('y2', height),
  ];
  return {
    segments: through(
      [
        { x: x0, y: y0 },
        { x: x1, y: y1 },
      ],
      false,
    ),
    simple: { kind: 'line', x0, y0, x1, y1 },
  };
}

function polygon(text: string, closed: boolean): Outline | undefined {
  const numbers = readNumbers(text, 2 * LIMITS.segments + 2);
  checkSvgLimit('segments', numbers.length >> 1);
  const points = Array.from({ length: numbers.length >> 1 }, (_, at) => ({
    x: numbers[2 * at],
    y: numbers[2 * at + 1],
  }));
  if (points.length < 2) return undefined;
  return {
    segments: through(points, closed),
    simple: closed && points.length > 2 ? { kind: 'polygon', points } : undefined,
  };
}

/** As SVG asks, a path is drawn as far as its first fault. */
function path(d: string, report: FileReport): Outline | undefined {
  const segments: PathSegment[] = [];
  try {
    for (const segment of readPath(d === 'none' ? '' : d)) segments.push(segment);
  } catch {
    checkSvgLimit('segments', segments.length + 1);
    report.loss('Some path data is faulty, and is drawn only as far as the fault.');
  }
  return segments.length > 1 ? { segments } : undefined;
}

/** Undefined if the element draws nothing. */
export function outlineOf(
  { name, attributes }: SvgElement,
  length: Lengths,
  viewport: Size,
  report: FileReport,
): Outline | undefined {
  switch (name) {
    case 'rect':
      return rect(length, viewport);
    case 'circle': {
      const r = length('r', diagonalOf(viewport));
      return ellipse(length, viewport, r, r);
    }
    case 'ellipse': {
      const [rx, ry] = [length('rx', viewport.width), length('ry', viewport.height)];
      return ellipse(length, viewport, rx ?? ry, ry ?? rx);
    }
    case 'line':
      return line(length, viewport);
    case 'path':
      return path(attributes.d?.trim() ?? '', report);
    default:
      return polygon(attributes.points ?? '', name === 'polygon');
  }
}
