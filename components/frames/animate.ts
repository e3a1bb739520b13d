import { advance, type Playhead } from '../../src/document/frames/frames.js';
import type { Reel } from '../../src/editor/view/playback.js';

/** With more than this many milliseconds to the next frame, a timer waits in place of the display's clock. */
const NAP = 40;

/**
 * Loops from the picture's frame `index`, telling `show` of each new one, until the returned function is called.
 * Given `ended`, it stops when the reel's time is up.
 */
export function animate(
  reel: () => Reel,
  index: number,
  show: (index: number) => void,
  ended?: () => void,
): () => void {
  let at: Playhead = { index: Math.max(0, reel().indices.indexOf(index)), ms: 0 };
  let [start, last]: [number?, number?] = [];
  let stopped = false;

  function tick(now: number): void {
    if (stopped) return;
    const { frames, indices, ms } = reel();
    if (ended && now - (start ??= now) >= ms) return ended();
    at = advance(frames, at, now - (last ?? now));
    last = now;
    const left = frames[at.index].ms - at.ms;
    if (left > NAP) setTimeout(() => requestAnimationFrame(tick), Math.min(left - NAP / 2, 250));
    else requestAnimationFrame(tick);
    if (indices[at.index] !== index) show((index = indices[at.index]));
  }

  requestAnimationFrame(tick);
  return () => void (stopped = true);
}
