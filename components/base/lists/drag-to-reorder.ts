import type { Point } from '../../../src/pixels/rect.js';

export interface Reordering {
  /** Called at every display frame while the item is held, with where the pointer is on the page. */
  hold(pointer: Point): void;
  /** `dropped` is false if the drag was called off. */
  release(dropped: boolean): void;
}

/** How far a pointer strays before a press is no longer a click. */
const SLOP = 6;
/** How long a finger rests before it holds the item. One that moves sooner scrolls. */
const HOLD_MS = 300;

/** Follows a press on an item, which becomes a drag once a mouse moves or a finger rests. Escape calls it off. */
export function dragToReorder(press: PointerEvent, { hold, release }: Reordering): void {
  const ending = new AbortController();
  const listen = <Name extends keyof WindowEventMap>(
    name: Name,
    hear: (event: WindowEventMap[Name]) => void,
  ): void => window.addEventListener(name, hear, { signal: ending.signal, capture: true, passive: false });
  const waits = press.pointerType !== 'mouse';
  const timer = waits ? setTimeout(follow, HOLD_MS) : undefined;
  let pointer: Point = press;
  let held = false;

  function follow(): void {
    if (ending.signal.aborted) return;
    held = true;
    hold(pointer);
    requestAnimationFrame(follow);
  }

  function end(dropped: boolean): void {
    ending.abort();
    clearTimeout(timer);
    if (!held) return;
    if (dropped) hold(pointer);
    release(dropped);
    if (dropped && strayed()) swallowClick();
  }

  const strayed = (): boolean => Math.hypot(pointer.x - press.x, pointer.y - press.y) > SLOP;

  listen('pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    pointer = event;
    if (held || !strayed()) return;
    if (waits) end(false);
    else follow();
  });
  listen('pointerup', (event) => event.pointerId === press.pointerId && end(true));
  listen('pointercancel', (event) => event.pointerId === press.pointerId && end(false));
  listen('touchmove', (event) => held && event.cancelable && event.preventDefault());
  listen('contextmenu', (event) => {
    if (!waits) return end(false);
    event.preventDefault();
    event.stopPropagation();
  });
  listen('keydown', (event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    end(false);
  });
}

/** The click that may follow a drop would choose whatever item now lies under the pointer. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', swallow, { capture: true });
  setTimeout(() => window.removeEventListener('click', swallow, { capture: true }));
}
