// Here x and y are whole steps from the middle pixels. `even` is 1 across an even diameter, which has two of those.
import type { Ellipse } from '../shape.js';
import { holdsBox, storeClipped, type Target } from './target.js';

/**
 * One walk goes down the octant and stores four of its mirror images, while another comes back up and stores the
 * other four. So the eight stores of a step go to eight columns, and do not queue for one place in the cache.
 */
function storeWhole({ pixels, stride }: Target, box: Ellipse, color: number): void {
  const even = (2 * box.rx) & 1;
  const r = box.rx | 0;
  // The circle function at the midpoint between (x, y) and the row before it, rounded down.
  const implicit = (x: number, y: number): number => x * (x + even) + y * (y + even - 1) - r * (r + even);
  let x = 0;
  let y = r;
  let p = implicit(1, r) | 0;
  // The last column whose pixel is not past the diagonal.
  let backX = Math.max(0, Math.ceil((1 - 2 * even + Math.sqrt(1 + 8 * r * (r + even))) / 4) - 1) | 0;
  let backY = implicit(backX, backX + 1) < 0 ? backX + 1 : backX;
  let backP = implicit(backX - 1, backY + 1) | 0;

  const right = (Math.ceil(box.cy) * stride + Math.ceil(box.cx)) | 0;
  const left = (right - even) | 0;
  const opposite = (2 * (box.cy * stride + box.cx)) | 0; // Pixels across the centre from each other add up to this.
  while (backX >= 0) {
    const a = (right + Math.imul(y, stride) + x) | 0;
    const b = (left + Math.imul(x, stride) - y) | 0;
    const c = (left + Math.imul(backY, stride) - backX) | 0;
    const d = (right + Math.imul(backX, stride) + backY) | 0;
    pixels[a] = pixels[b] = pixels[(opposite - a) | 0] = pixels[(opposite - b) | 0] = color;
    pixels[c] = pixels[d] = pixels[(opposite - c) | 0] = pixels[(opposite - d) | 0] = color;

    const falls = ~(p >> 31); // All ones or all zeros, in place of a branch.
    x = (x + 1) | 0;
    y = (y + falls) | 0;
    p = (p + (x << 1) + even + 1 - (((y << 1) + even) & falls)) | 0;
    const climbs = backP >> 31;
    backX = (backX - 1) | 0;
    backY = (backY - climbs) | 0;
    backP = (backP - (backX << 1) - even + 1 + (((backY << 1) + even) & climbs)) | 0;
  }
}

/** The twin of the `midpoint` circle, for a square box. */
export function storeMidpointCircle(target: Target, box: Ellipse, color: number): void {
  if (holdsBox(target, box)) return storeWhole(target, box, color);
  const even = (2 * box.rx) & 1;
  for (let x = 0, y = box.rx | 0, p = 1 + even - y; x <= y; x++) {
    storeClipped(target, box, x, y, color);
    storeClipped(target, box, y, x, color);
    if (p >= 0) p -= 2 * --y + even;
    p += 2 * x + even + 3;
  }
}
