import type { Point } from '../../pixels/rect.js';
import type { PathSegment } from './segment.js';

/** An elliptical arc as SVG gives it. */
export interface Arc {
  readonly rx: number;
  readonly ry: number;
  readonly degrees: number;
  readonly large: boolean;
  readonly clockwise: boolean;
}

/** A cubic strays from a quarter of a unit circle by this much, and less by the sixth power of a smaller angle. */
const QUARTER_ERROR = 0.00028;
const TOLERANCE = 0.0003;

/** The arc as cubic curves. Radii too small to span the ends grow until they do. */
export function arcSegments(from: Point, to: Point, arc: Arc): PathSegment[] {
  if (from.x === to.x && from.y === to.y) return [];
  const [cos, sin] = [Math.cos((arc.degrees * Math.PI) / 180), Math.sin((arc.degrees * Math.PI) / 180)];
  const [halfX, halfY] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  // Where the ellipse is a unit circle, the ends lie at ±(u, v) from the middle of their chord.
  let u = (cos * halfX + sin * halfY) / Math.abs(arc.rx);
  let v = (cos * halfY - sin * halfX) / Math.abs(arc.ry);
  const halfChord = Math.hypot(u, v);
  if (!Number.isFinite(halfChord) || halfChord < 1e-9) return [{ command: 'L', points: [to] }];
  const growth = Math.max(1, halfChord);
  const [rx, ry] = [Math.abs(arc.rx) * growth, Math.abs(arc.ry) * growth];
  [u, v] = [u / growth, v / growth];
  const shorter = 2 * Math.asin(Math.min(1, halfChord));
  const turn = (arc.large ? 2 * Math.PI - shorter : shorter) * (arc.clockwise ? 1 : -1);
  const toCentre = (arc.large === arc.clockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / halfChord ** 2 - 1));
  const [centreU, centreV] = [toCentre * v, -toCentre * u];
  const start = Math.atan2(v - centreV, u - centreU);

  const perQuarter = Math.max(1, ((QUARTER_ERROR * Math.max(rx, ry)) / TOLERANCE) ** (1 / 6));
  const count = Math.min(64, Math.ceil((Math.abs(turn) / (Math.PI / 2)) * perQuarter - 1e-9)) || 1;
  const handle = (4 / 3) * Math.tan(turn / count / 4);
  const pointAt = (piece: number, ahead: number): Point => {
    const angle = start + (turn * piece) / count;
    const x = rx * (centreU + Math.cos(angle) - ahead * Math.sin(angle));
    const y = ry * (centreV + Math.sin(angle) + ahead * Math.cos(angle));
    return { x: to.x + halfX + cos * x - sin * y, y: to.y + halfY + sin * x + cos * y };
  };
  return Array.from({ length: count }, (_, piece) => ({
    command: 'C',
    points: [
      pointAt(piece, handle),
      pointAt(piece + 1, -handle),
      piece === count - 1 ? to : pointAt(piece + 1, 0),
    ],
  }));
}
