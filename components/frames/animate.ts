import { advance, type Playhead } from '../../src/document/frames.js';
import type { Frame } from '../../src/document/structure.js';

/** With more than this many milliseconds to the next frame, a timer waits in place of the display's clock. */
const NAP = 40;

/** Loops from the frame `index`, telling `show` of each new one, until the returned function is called. */
export function animate(
  frames: () => readonly Frame[],
  index: number,
  show: (index: number) => void,
): () => void {
  let at: Playhead = { index, ms: 0 };
  let last: number | undefined;
  let stopped = false;

  function tick(now: number): void {
    if (stopped) return;
    const before = at.index;
    at = advance(frames(), at, now - (last ?? now));
    last = now;
    const left = frames()[at.index].ms - at.ms;
    if (left > NAP) setTimeout(() => requestAnimationFrame(tick), Math.min(left - NAP / 2, 250));
    else requestAnimationFrame(tick);
    if (at.index !== before) show(at.index);
  }

  requestAnimationFrame(tick);
  return () => void (stopped = true);
}
