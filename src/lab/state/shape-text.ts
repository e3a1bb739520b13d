import type { Point } from '../../pixels/rect.js';
import { checkShape, type Shape } from '../../raster/curve/curve.js';

/** The kinds that are a fixed list of numbers, in the order those are written. */
export const SHAPE_FIELDS: Readonly<Partial<Record<Shape['kind'], readonly string[]>>> = {
  line: ['x0', 'y0', 'x1', 'y1'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
  rectangle: ['x0', 'y0', 'x1', 'y1'],
};

const KINDS = [
  ...Object.keys(SHAPE_FIELDS),
  'bezier',
  'spline',
  'polyline',
  'polygon',
  'fit',
  'samples',
  'path',
];
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads numbers parted by commas. Throws a RangeError that quotes the first that is not one. */
export function parseNumbers(text: string): number[] {
  if (text.trim() === '') return [];
  return text.split(',').map((part) => {
    const written = part.trim().replace('−', '-');
    if (!DECIMAL.test(written)) throw new RangeError(`"${written}" is not a number`);
    return Number(written) + 0;
  });
}

function parsePoints(text: string): Point[] {
  const numbers = parseNumbers(text);
  if (numbers.length === 0 || numbers.length % 2 === 1)
    throw new RangeError(`Points need an x and a y each, not ${numbers.length} numbers in all`);
  return numbers.flatMap((x, i) => (i % 2 === 0 ? [{ x, y: numbers[i + 1] }] : []));
}

function parseFields(kind: Shape['kind'], parts: readonly string[]): object {
  if (kind === 'samples') return { runs: parts.map(parsePoints) };
  const [list = '', ...extras] = parts;
  const spare = extras[kind === 'fit' || kind === 'polygon' || kind === 'path' ? 1 : 0];
  if (spare !== undefined) throw new RangeError(`":${spare}" has no place after the numbers`);
  if (kind === 'fit') return { points: parsePoints(list), degree: parseNumbers(extras[0] ?? '2')[0] };
  if (kind === 'path') return { d: list, ...(extras.length > 0 && { rule: extras[0] }) };
  const fields = SHAPE_FIELDS[kind];
  if (!fields) return { points: parsePoints(list), ...(extras.length > 0 && { rule: extras[0] }) };
  const numbers = parseNumbers(list);
  if (numbers.length !== fields.length) {
    throw new RangeError(
      `The shape needs ${fields.length} numbers (${kind}:${fields.join(',')}), not ${numbers.length}`,
    );
  }
  return Object.fromEntries(fields.map((field, i) => [field, numbers[i]]));
}

/**
 * Reads `line:9,18,14,22`, `circle:0,0,10`, `ellipse:0,0,8,6` or a curve's points, as in `bezier:0,0,5,9,12,0`.
 * A fit's degree or a polygon's rule follows a second colon. Throws a RangeError that says what is wrong.
 */
export function parseShape(text: string): Shape {
  const [name, ...parts] = text.split(':');
  const kind = name.trim().toLowerCase() as Shape['kind'];
  if (!KINDS.includes(kind)) throw new RangeError(`Unknown shape "${name}". Known: ${KINDS.join(', ')}`);
  const shape = { kind, ...parseFields(kind, parts) } as Shape;
  checkShape(shape);
  return shape;
}

/** What `parseShape` reads. */
export function formatShape(shape: Shape): string {
  const list = (points: readonly Point[]): string => points.map(({ x, y }) => `${x},${y}`).join(',');
  if (shape.kind === 'samples') return ['samples', ...shape.runs.map(list)].join(':');
  if (shape.kind === 'path') return ['path', shape.d, ...(shape.rule ? [shape.rule] : [])].join(':');
  if (!('points' in shape))
    return `${shape.kind}:${SHAPE_FIELDS[shape.kind]?.map((field) => shape[field as keyof Shape])}`;
  const extra = shape.kind === 'fit' ? shape.degree : shape.kind === 'polygon' ? shape.rule : undefined;
  return `${shape.kind}:${list(shape.points)}${extra === undefined ? '' : `:${extra}`}`;
}
