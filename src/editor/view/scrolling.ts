/** The parts of a WheelEvent that tell what sent it. */
export interface Scroll {
  readonly deltaMode: number;
  readonly deltaX: number;
  readonly deltaY: number;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly timeStamp: number;
}

/** A pan in CSS pixels, or steps of zoom. */
export type ScrollEffect = { readonly panX: number; readonly panY: number } | { readonly zoom: 1 | 0 | -1 };

/** A wheel's notch scrolls at least this far, and a swipe on a trackpad begins with less. */
const NOTCH = 40;
/** On a Mac a wheel scrolls by multiples of this, however slowly. */
const MAC_NOTCH = 4.000244140625;
/** A trackpad's pinch arrives as a slow wheel with Ctrl held. */
const PINCH_GAIN = 3;
/** Scrolls closer together than this, in milliseconds, are one movement of the hand. */
const PAUSE = 250;

/** Tells a mouse wheel and a pinch, which zoom, from a swipe, which pans. A swipe stays one as it gathers speed. */
export function scrollReader(): (scroll: Scroll) => ScrollEffect {
  let lastSwipe = -Infinity;
  let pinched = 0;
  // Firefox gives a wheel's notches as lines only if the mode is read first.
  return ({ deltaMode, deltaX, deltaY, ctrlKey, metaKey, timeStamp }) => {
    const unit = deltaMode === 0 ? 1 : NOTCH;
    const notched = deltaMode !== 0 || Math.abs(deltaY) >= NOTCH || deltaY % MAC_NOTCH === 0;
    const swiping = deltaX !== 0 || !notched || (deltaMode === 0 && timeStamp - lastSwipe < PAUSE);
    if (swiping && !ctrlKey && !metaKey) {
      lastSwipe = timeStamp;
      return { panX: -deltaX * unit, panY: -deltaY * unit };
    }
    pinched = notched ? Math.sign(deltaY) * NOTCH : pinched + deltaY * PINCH_GAIN;
    if (Math.abs(pinched) < NOTCH) return { zoom: 0 };
    const zoom = pinched < 0 ? 1 : -1;
    pinched = 0;
    return { zoom };
  };
}
