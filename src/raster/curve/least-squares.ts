import type { Point } from '../../pixels/rect.js';

export interface Fit {
  readonly from: number;
  readonly to: number;
  at(x: number): number;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * The polynomial nearest the points, of `degree` or of the highest degree that they determine. It is built from
 * polynomials orthogonal over the points (Forsythe's recurrence), as the normal equations lose too many digits.
 */
export function fitPolynomial(points: readonly Point[], degree: number): Fit {
  const from = points.reduce((least, { x }) => Math.min(least, x), Infinity);
  const to = points.reduce((greatest, { x }) => Math.max(greatest, x), -Infinity);
  const scaled = (x: number): number => (to > from ? (2 * (x - from)) / (to - from) - 1 : 0);
  const us = points.map(({ x }) => scaled(x));
  const highest = Math.min(degree, new Set(us).size - 1);

  const terms: { weight: number; a: number; b: number }[] = [];
  let residuals = points.map(({ y }) => y);
  let previous = us.map(() => 0);
  let current = us.map(() => 1);
  let previousNorm = 1;
  for (let k = 0; k <= highest; k++) {
    const norm = sum(current.map((p) => p * p));
    if (norm === 0) break;
    const weight = sum(current.map((p, i) => p * residuals[i])) / norm;
    const a = sum(current.map((p, i) => p * p * us[i])) / norm;
    const b = norm / previousNorm;
    terms.push({ weight, a, b });
    residuals = residuals.map((residual, i) => residual - weight * current[i]);
    [previous, current] = [current, current.map((p, i) => (us[i] - a) * p - b * previous[i])];
    previousNorm = norm;
  }

  function at(x: number): number {
    let [y, before, p] = [0, 0, 1];
    for (const { weight, a, b } of terms) {
      y += weight * p;
      [before, p] = [p, (scaled(x) - a) * p - b * before];
    }
    return y;
  }
  return { from, to, at };
}
