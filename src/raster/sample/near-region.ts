import type { Band, Region, Spine } from '../algorithm.js';
import { isInked } from '../outline/winding.js';
import { blankBand, lastWithRoom, offsetAt } from './band.js';
import { ANCHOR_X, ANCHOR_Y, type SpineSegment } from './spine-segment.js';
import type { Sweep } from './sweep.js';

/** Segments that turn by more than this, in radians, make no band. */
const MOST_TURN = 0.16;
/** Which side of a spine is filled is tested this far from it. */
const PROBE = 0.3;

/** A point by a seam is taken to lie this deep. */
const SEAM_DEPTH = 0.4;

/** A spine's region as it is around the sweep's pixel, told from the few segments that are within reach. */
export class NearRegion implements Region {
  private readonly band = blankBand();
  private readonly isFilled: boolean;
  private readonly radius: number;
  private readonly rule: Spine['rule'];

  constructor(
    spine: Spine,
    private readonly sweep: Sweep,
  ) {
    this.isFilled = spine.strands.some(({ turn }) => turn !== 0);
    this.radius = spine.radius;
    this.rule = spine.rule;
  }

  distance(x: number, y: number): number {
    const { near, nearCount, reach } = this.sweep;
    let least = reach * reach;
    for (let i = 0; i < nearCount; i++) {
      const squared = near[i].squaredDistanceTo(x, y);
      if (squared < least) least = squared;
    }
    if (!this.isFilled || !this.isInside(x, y)) return Math.sqrt(least) - this.radius;
    return this.radius === 0 && least < SEAM_DEPTH ** 2
      ? -this.depthPastSeams(x, y)
      : -Math.sqrt(least) - this.radius;
  }

  /** Outlines that overlap have edges with ink on both sides. Those are no edge of the region. */
  private depthPastSeams(x: number, y: number): number {
    const { near, nearCount } = this.sweep;
    let depth = SEAM_DEPTH;
    for (let i = 0; i < nearCount; i++) {
      const edge = near[i];
      const distance = Math.sqrt(edge.squaredDistanceTo(x, y));
      if (distance >= depth) continue;
      const t = Math.min(0.999, Math.max(0.001, edge.footOf(x, y)));
      const [footX, footY] = [edge.x + t * edge.dx, edge.y + t * edge.dy];
      const [offX, offY] = [1e-5 * edge.unitY, -1e-5 * edge.unitX];
      if (!this.isInside(footX + offX, footY + offY) || !this.isInside(footX - offX, footY - offY))
        depth = distance;
    }
    return depth;
  }

  /** There is one where the segments within reach follow each other, and turn little. */
  bandAt(x: number, y: number): Band | undefined {
    const { near, nearCount, reach } = this.sweep;
    const { band, radius } = this;
    const nearest = nearCount === 1 ? near[0] : this.nearestTo(x, y);
    const { unitX, unitY } = nearest;
    const margin = reach - radius + PROBE;
    let lowest = nearest.index;
    let highest = lowest;
    let turn = 0;
    let room = Infinity; // Before an end of the path comes into view.
    for (let i = 0; i < nearCount; i++) {
      const other = near[i];
      if (other.unitX * unitX + other.unitY * unitY <= 0) return undefined;
      if (other.startsPath) room = Math.min(room, (x - other.x) * unitX + (y - other.y) * unitY - margin);
      if (other.endsPath)
        room = Math.min(room, (other.end.x - x) * unitX + (other.end.y - y) * unitY - margin);
      const sin = Math.abs(other.unitX * unitY - other.unitY * unitX);
      if (sin > turn) turn = sin;
      if (other.index < lowest) lowest = other.index;
      if (other.index > highest) highest = other.index;
    }
    const sag = 2 * reach * turn * turn;
    if (room < 0 || highest - lowest >= nearCount || turn > MOST_TURN || sag > PROBE) return undefined;
    band.error = turn * (reach - radius) + sag + 1e-6;
    band.normalX = -unitY;
    band.normalY = unitX;
    band.offset = (y - nearest.y) * unitX;
    band.originX = nearest.x;
    band.lastX =
      nearCount > 1 ? x : Math.min(this.sweep.steadyUntil - 1e-6, lastWithRoom(x, room, Math.abs(unitX)));
    const before = -offsetAt(band, x) - PROBE;
    const after = before + 2 * PROBE;
    band.from = this.isFilled && this.isInside(x - before * unitY, y + before * unitX) ? -Infinity : -radius;
    band.to = this.isFilled && this.isInside(x - after * unitY, y + after * unitX) ? Infinity : radius;
    return band;
  }

  private nearestTo(x: number, y: number): SpineSegment {
    const { near, nearCount } = this.sweep;
    let nearest = near[0];
    let least = Infinity;
    for (let i = 0; i < nearCount; i++) {
      const squared = near[i].squaredDistanceTo(x, y);
      // A tie goes by the spine's own order, which no clip changes.
      if (squared > least || (squared === least && near[i].index > nearest.index)) continue;
      least = squared;
      nearest = near[i];
    }
    return nearest;
  }

  /** Counts the edges crossed along the row to the pixel, and then straight on to the point. */
  private isInside(x: number, y: number): boolean {
    const { near, nearCount } = this.sweep;
    const fromX = this.sweep.x + ANCHOR_X;
    const fromY = this.sweep.y + ANCHOR_Y;
    let winding = this.sweep.windingBehind;
    for (let i = 0; i < nearCount; i++) {
      const edge = near[i];
      if (edge.crossingX <= fromX) winding += edge.crossingTurn;
      const endsLeft = edge.dx * (y - edge.y) > edge.dy * (x - edge.x);
      if (endsLeft === edge.dx * (fromY - edge.y) > edge.dy * (fromX - edge.x)) continue;
      const startSide = (x - fromX) * (edge.y - fromY) > (y - fromY) * (edge.x - fromX);
      const endSide = (x - fromX) * (edge.end.y - fromY) > (y - fromY) * (edge.end.x - fromX);
      if (startSide !== endSide) winding += endsLeft ? -edge.turn : edge.turn;
    }
    return isInked(winding, this.rule);
  }
}
