export interface Line {
  readonly kind: 'line';
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** Half-integer centres and radii give even diameters. */
export interface Circle {
  readonly kind: 'circle';
  readonly cx: number;
  readonly cy: number;
  readonly r: number;
}

export interface Ellipse {
  readonly kind: 'ellipse';
  readonly cx: number;
  readonly cy: number;
  readonly rx: number;
  readonly ry: number;
}

export type Primitive = Line | Circle | Ellipse;

export const COORDINATE_LIMIT = 1_000_000;

/** Halves go up, so (12.5, −0.5) is pixel (13, 0). */
export const round = (value: number): number => Math.floor(value + 0.5);

export const asEllipse = (shape: Circle | Ellipse): Ellipse =>
  shape.kind === 'ellipse'
    ? shape
    : { kind: 'ellipse', cx: shape.cx, cy: shape.cy, rx: shape.r, ry: shape.r };

export function translate(shape: Primitive, dx: number, dy: number): Primitive {
  if (shape.kind !== 'line') return { ...shape, cx: shape.cx + dx, cy: shape.cy + dy };
  return { ...shape, x0: shape.x0 + dx, y0: shape.y0 + dy, x1: shape.x1 + dx, y1: shape.y1 + dy };
}

export function checkRange(field: string, value: unknown, min: number, max: number): void {
  if (typeof value !== 'number' || !(value >= min && value <= max)) {
    throw new RangeError(`${field} must be a number from ${min} to ${max}, not ${String(value)}`);
  }
}

export const checkCoordinate = (field: string, value: unknown): void =>
  checkRange(field, value, -COORDINATE_LIMIT, COORDINATE_LIMIT);

const fields = {
  line: ['x0', 'y0', 'x1', 'y1'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
};

/** Throws a RangeError that names the first bad field. */
export function checkPrimitive(shape: Primitive): void {
  for (const field of fields[shape.kind]) {
    const min = field.startsWith('r') ? 0 : -COORDINATE_LIMIT;
    checkRange(field, shape[field as keyof Primitive], min, COORDINATE_LIMIT);
  }
}
