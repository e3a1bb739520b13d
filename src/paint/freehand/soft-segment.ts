import { clamp, type Point, type Rect } from '../../pixels/rect.js';
import type { Sink } from '../../raster/algorithm.js';
import { squaredDistanceToSegment } from '../../raster/curve/path.js';

/**
 * Shades the pixels within `reach` of a segment by their distance from it. Coverage falls as distance grows,
 * so in a mask, which keeps the greatest, such segments join with no seam.
 */
export function shadeByDistance(
  [a, b]: readonly [Point, Point],
  reach: number,
  coverageAt: (distance: number) => number,
  clip: Rect,
  sink: Sink,
): void {
  const top = Math.max(clip.y, Math.ceil(Math.min(a.y, b.y) - reach));
  const bottom = Math.min(clip.y + clip.height - 1, Math.max(a.y, b.y) + reach);
  const xAt = (y: number, ifLevel: number): number =>
    a.y === b.y ? ifLevel : a.x + (b.x - a.x) * clamp((y - a.y) / (b.y - a.y), 0, 1);
  for (let y = top; y <= bottom; y++) {
    const ends = [xAt(y - reach, a.x), xAt(y + reach, b.x)];
    const right = Math.min(clip.x + clip.width - 1, Math.max(...ends) + reach);
    for (let x = Math.max(clip.x, Math.ceil(Math.min(...ends) - reach)); x <= right; x++) {
      const distance = Math.sqrt(squaredDistanceToSegment(x, y, a, b));
      const coverage = distance < reach ? coverageAt(distance) : 0;
      if (coverage > 0) sink.pixel(x, y, Math.min(coverage, 1));
    }
  }
}
