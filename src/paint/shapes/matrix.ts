import type { Matrix } from '../../document/live-shape.js';
import type { Point } from '../../pixels/rect.js';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Takes away the error of floating point, so that a turn and its reverse give back the very same numbers. */
export function tidy(value: number): number {
  const near = Math.round(value * 1024) / 1024;
  return (Math.abs(value - near) < 1e-9 ? near : value) + 0;
}

const tidied = (values: readonly number[]): Matrix => values.map(tidy) as unknown as Matrix;

export const mapPoint = ([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point => ({
  x: tidy(a * x + c * y + e),
  y: tidy(b * x + d * y + f),
});

/** One after another, the first first. */
export const inTurn = (...matrices: readonly Matrix[]): Matrix =>
  tidied(
    matrices.reduce(([a, b, c, d, e, f], [p, q, r, s, t, u]) => [
      p * a + r * b,
      q * a + s * b,
      p * c + r * d,
      q * c + s * d,
      p * e + r * f + t,
      q * e + s * f + u,
    ]),
  );

export const translation = (dx: number, dy: number): Matrix => [1, 0, 0, 1, dx, dy];

export const scaling = (sx: number, sy: number): Matrix => [sx, 0, 0, sy, 0, 0];

/** Clockwise on the screen. */
export function rotation(degrees: number): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return tidied([cos, sin, -sin, cos, 0, 0]);
}

/** `matrix`, with `centre` in the place of the origin. */
export const about = ({ x, y }: Point, matrix: Matrix): Matrix =>
  inTurn(translation(-x, -y), matrix, translation(x, y));

export const determinant = ([a, b, c, d]: Matrix): number => a * d - b * c;

export function inverse(matrix: Matrix): Matrix {
  const [a, b, c, d, e, f] = matrix;
  return tidied([d, -b, -c, a, c * f - d * e, b * e - a * f].map((value) => value / determinant(matrix)));
}

export const isTranslation = ([a, b, c, d]: Matrix): boolean => a === 1 && b === 0 && c === 0 && d === 1;

/** Whether what is level or upright stays one or the other. */
export const keepsAxes = ([a, b, c, d]: Matrix): boolean => (b === 0 && c === 0) || (a === 0 && d === 0);

export const keepsCircles = ([a, b, c, d]: Matrix): boolean =>
  tidy(a * c + b * d) === 0 && tidy(a * a + b * b - c * c - d * d) === 0;

/** Whether it takes pixels to pixels, one to one: a flip, a quarter turn or a move by whole pixels. */
export const keepsPixels = (matrix: Matrix): boolean =>
  keepsAxes(matrix) && Math.abs(determinant(matrix)) === 1 && matrix.every(Number.isInteger);
