import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { clamp } from '../../../src/pixels/rect.js';

export interface Lines {
  readonly count: number;
  /** From one line to the next, in CSS pixels. */
  readonly pitch: number;
  /** Whether the lines are columns, which follow each other across. */
  readonly across?: boolean;
  /** How much of the scroller's start a header covers, in CSS pixels. */
  readonly header?: number;
  /** How many are rendered on each side of those in view. */
  readonly spare: number;
}

/** A list stands still this long after it last scrolled, in ms. */
const STILL_AFTER = 150;

const measuresOf = ({ across }: Lines): ['scrollLeft', 'clientWidth'] | ['scrollTop', 'clientHeight'] =>
  across ? ['scrollLeft', 'clientWidth'] : ['scrollTop', 'clientHeight'];

/** Those that are in the page. */
const watchers = new Set<VirtualLines>();

/**
 * Tells which rows, or columns, of a long list need to be in the page, and updates its host when that changes.
 * The host puts line `n` at `n * pitch`, after any header. A grid has two of these on one scroller.
 */
export class VirtualLines implements ReactiveController {
  private lines: Lines = { count: 0, pitch: 1, spare: 0 };
  /** As last measured, so that a render forces no layout. */
  private view = { offset: 0, length: 0 };
  private settled: readonly number[] = [];
  private scrolling: ReturnType<typeof setTimeout> | undefined;
  private watched: Element | null = null;
  private readonly resizes = new ResizeObserver(() => this.measure());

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
    const scroller = this.scroller();
    this.watch(scroller?.isConnected ? scroller : null);
  }

  hostDisconnected(): void {
    this.watch(null);
  }

  /** For `render`: the lines in view and the spare ones, in order. None until the scroller has a size. */
  inView(lines: Lines): number[] {
    this.lines = lines;
    const [first, end] = this.range();
    const inView = Array.from({ length: end - first }, (_, index) => first + index);
    this.settled = this.scrolling ? this.settled.filter((line) => line >= first && line < end) : inView;
    return inView;
  }

  /** Whether a line was in view when the list last stood still. What is costly to draw can wait until then. */
  isSettled(line: number): boolean {
    return this.settled.includes(line);
  }

  /** Scrolls just enough to show a line that the last render has made room for. */
  reveal(line: number): void {
    const scroller = this.scroller();
    if (!scroller) return;
    const [{ pitch, header = 0 }, [offset, length]] = [this.lines, measuresOf(this.lines)];
    const wanted = clamp(scroller[offset], (line + 1) * pitch + header - scroller[length], line * pitch);
    if (wanted !== scroller[offset]) scroller[offset] = wanted;
  }

  private range(): [first: number, end: number] {
    const [{ count, pitch, header = 0, spare }, { length }] = [this.lines, this.view];
    if (length === 0) return [0, 0];
    // A list that has just grown shorter has not been scrolled back yet.
    const offset = Math.max(0, Math.min(this.view.offset, count * pitch - pitch));
    return [
      Math.max(0, Math.floor(offset / pitch) - spare),
      Math.min(count, Math.ceil((offset + Math.max(0, length - header)) / pitch) + spare),
    ];
  }

  private measure(): void {
    if (!this.watched) return;
    const [before, [offset, length]] = [this.range().join(), measuresOf(this.lines)];
    this.view = { offset: this.watched[offset], length: this.watched[length] };
    if (this.range().join() !== before) this.host.requestUpdate();
  }

  private readonly onScroll = (): void => {
    clearTimeout(this.scrolling);
    this.scrolling = setTimeout(() => {
      this.scrolling = undefined;
      this.host.requestUpdate();
    }, STILL_AFTER);
    // A grid's rows and columns are measured together, or it would render and be laid out once for each.
    for (const lines of watchers) if (lines.watched === this.watched) lines.measure();
  };

  private watch(scroller: Element | null): void {
    if (scroller === this.watched) return;
    this.watched?.removeEventListener('scroll', this.onScroll);
    this.resizes.disconnect();
    watchers.delete(this);
    this.watched = scroller;
    if (!scroller) return;
    scroller.addEventListener('scroll', this.onScroll, { passive: true });
    this.resizes.observe(scroller);
    watchers.add(this);
    this.measure();
  }
}
