import type { Band, Region, Spine } from '../algorithm.js';
import { isInked } from '../outline/winding.js';
import { blankBand } from './band.js';
import { ANCHOR_X, ANCHOR_Y, type SpineSegment } from './spine-segment.js';
import type { Sweep } from './sweep.js';

/** A band that strays farther than this from the true edge is not offered. */
const MOST_ERROR = 0.15;
/** Which side of a spine is filled is tested this far from it. */
const PROBE = 0.3;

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
    return (this.isFilled && this.isInside(x, y) ? -Math.sqrt(least) : Math.sqrt(least)) - this.radius;
  }

  /** There is one where the segments within reach follow each other, and turn little. */
  bandAt(x: number, y: number): Band | undefined {
    const { near, nearCount, reach } = this.sweep;
    const { band, radius } = this;
    const nearest = nearCount === 1 ? near[0] : this.nearestTo(x, y);
    const { unitX, unitY } = nearest;
    const margin = reach - radius + MOST_ERROR;
    let lowest = nearest.index;
    let highest = lowest;
    let bend = 0;
    for (let i = 0; i < nearCount; i++) {
      const other = near[i];
      if (other.unitX * unitX + other.unitY * unitY <= 0) return undefined;
      if (other.startsPath && (x - other.x) * unitX + (y - other.y) * unitY < margin) return undefined;
      if (other.endsPath && (other.end.x - x) * unitX + (other.end.y - y) * unitY < margin) return undefined;
      bend = Math.max(bend, Math.abs(other.unitX * unitY - other.unitY * unitX));
      lowest = Math.min(lowest, other.index);
      highest = Math.max(highest, other.index);
    }
    band.error = bend * (reach - radius + 2 * reach * bend) + 1e-6;
    if (highest - lowest >= nearCount || band.error > MOST_ERROR) return undefined;
    const offset = (y - nearest.y) * unitX - (x - nearest.x) * unitY;
    const before = -offset - PROBE;
    const after = -offset + PROBE;
    band.normalX = -unitY;
    band.normalY = unitX;
    band.from =
      this.isFilled && this.isInside(x - before * unitY, y + before * unitX) ? -Infinity : -radius - offset;
    band.to =
      this.isFilled && this.isInside(x - after * unitY, y + after * unitX) ? Infinity : radius - offset;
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
