import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/dom';
import type { Point } from '../../../src/pixels/rect.js';

export interface Placing {
  readonly placement: Placement;
  /** From the anchor, in CSS pixels. */
  readonly gap: number;
  /** From the window's edges. */
  readonly margin: number;
}

/** A point of the window, as something to place a popover by. */
export const anchorAt = ({ x, y }: Point): ReferenceElement => ({
  getBoundingClientRect: () => new DOMRect(x, y),
});

/** Puts an open popover by its anchor, or on the other side if there is more room there. What still does not fit scrolls. */
export async function place(popover: HTMLElement, anchor: ReferenceElement, placing: Placing): Promise<void> {
  const { placement, gap, margin: padding } = placing;
  const { x, y } = await computePosition(anchor, popover, {
    strategy: 'fixed',
    placement,
    middleware: [
      offset(gap),
      flip({ padding, crossAxis: false, flipAlignment: false }),
      shift({ padding, crossAxis: placement.startsWith('right') }),
      size({
        padding,
        apply: ({ availableHeight }) => void (popover.style.maxHeight = `${availableHeight}px`),
      }),
    ],
  });
  popover.style.left = `${x}px`;
  popover.style.top = `${y}px`;
}

/** For a popover that is about to open: keeps it in place until it closes or leaves the page. */
export function keepPlaced(popover: HTMLElement, anchor: Element, placing: Placing): void {
  const isOpen = (): boolean => popover.matches(':popover-open');
  // It has no size until it shows. The next frame is after that, and before it is painted.
  requestAnimationFrame(() => {
    if (!isOpen()) return;
    const stop = autoUpdate(anchor, popover, () =>
      isOpen() ? void place(popover, anchor, placing) : stop(),
    );
  });
}
