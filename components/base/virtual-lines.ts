import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { clamp } from '../../src/pixels/rect.js';

export interface Lines {
  readonly count: number;
  /** From one line to the next, in CSS pixels. */
  readonly pitch: number;
  /** Whether the lines are columns, which follow each other across. */
  readonly across?: boolean;
  /** How many are rendered on each side of those in view. */
  readonly spare: number;
}

/**
 * Tells which rows, or columns, of a long list need to be in the page, and updates its host when that changes.
 * The host puts line `n` at `n * pitch`. A grid has two of these on one scroller.
 */
export class VirtualLines implements ReactiveController {
  private laidOut: { readonly lines: Lines; readonly virtualizer: Virtualizer<Element, Element> } | undefined;
  private settled: readonly number[] = [];

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly scroller: () => Element | null,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    this.laidOut?.virtualizer._willUpdate();
  }

  hostDisconnected(): void {
    this.stopWatching();
  }

  /** For `render`: the lines in view and the spare ones, in order. None until the scroller has a size. */
  inView(lines: Lines): number[] {
    const before = this.laidOut;
    const options = {
      count: lines.count,
      horizontal: lines.across,
      overscan: lines.spare,
      estimateSize: () => lines.pitch,
      getScrollElement: () => (this.scroller()?.isConnected ? this.scroller() : null),
      onChange: () => this.host.requestUpdate(),
      scrollToFn: elementScroll,
      observeElementRect,
      observeElementOffset,
    };
    // A virtualizer remembers sizes and an offset, which hold for one pitch and direction.
    const holds = before?.lines.pitch === lines.pitch && before.lines.across === lines.across;
    if (!holds) this.stopWatching();
    const virtualizer = holds ? before.virtualizer : new Virtualizer<Element, Element>(options);
    virtualizer.setOptions(options);
    this.laidOut = { lines, virtualizer };
    const inView = virtualizer.getVirtualItems().map(({ index }) => index);
    this.settled = virtualizer.isScrolling ? this.settled.filter((line) => inView.includes(line)) : inView;
    return inView;
  }

  /** Whether a line was in view when the list last stood still. What is costly to draw can wait until then. */
  isSettled(line: number): boolean {
    return this.settled.includes(line);
  }

  /** Scrolls just enough to show a line that the last render has made room for. A header may cover the start of the scroller. */
  reveal(line: number, header = 0): void {
    const scroller = this.scroller();
    if (!scroller || !this.laidOut) return;
    const { pitch, across } = this.laidOut.lines;
    // The virtualizer learns of a new size or offset a frame late, so the scroller itself is asked.
    const [offset, length] = across
      ? (['scrollLeft', 'clientWidth'] as const)
      : (['scrollTop', 'clientHeight'] as const);
    const wanted = clamp(scroller[offset], (line + 1) * pitch + header - scroller[length], line * pitch);
    if (wanted !== scroller[offset]) scroller[offset] = wanted;
  }

  private stopWatching(): void {
    const cleanUp = this.laidOut?.virtualizer._didMount();
    cleanUp?.();
  }
}
