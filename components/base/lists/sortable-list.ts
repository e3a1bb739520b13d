import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { clamp, type Point } from '../../../src/pixels/rect.js';
import { dragToReorder } from './drag-to-reorder.js';
import { VirtualLines } from './virtual-lines.js';

export interface ListModel {
  readonly count: number;
  /** The item that has the tab stop and is kept in view. */
  readonly current: number;
  /** Items fill lines that follow each other down. */
  readonly perLine: number;
  /** From one line to the next, in CSS pixels. */
  readonly pitch: number;
  /** Stays with an item when it moves. */
  key(index: number): unknown;
  /** Holds one element of class `choice`, which takes the focus when keys choose the item. */
  item(index: number): unknown;
  choose(index: number): Promise<void>;
  move(from: number, to: number): Promise<void>;
}

const SPARE_LINES = 2;
const FASTEST_SCROLL = 40;

/** A scrolling list that renders only what is in view. Arrow keys choose; a drag, or Shift and an arrow key, reorders. */
@customElement('jaggies-sortable-list')
export class SortableList extends LitElement {
  @property({ attribute: false }) model!: ListModel;
  @property() label = '';
  @state() private drag: { readonly from: number; readonly to: number } | undefined;

  private readonly resizes = new ResizeObserver(() => this.reveal());
  private revealed = '';
  private readonly lines = new VirtualLines(this, () => this);

  constructor() {
    super();
    this.addEventListener('keydown', (event) => void this.onKey(event));
    // A browser decides at the start of a touch whether the page may keep it from scrolling.
    this.addEventListener('touchmove', () => undefined, { passive: false });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  /** Puts the focus on the current item, once the holder and the list have caught up with a change. */
  async focusCurrent(): Promise<void> {
    await ((this.getRootNode() as ShadowRoot).host as LitElement).updateComplete;
    await this.updateComplete;
    this.querySelector<HTMLElement>('.choice[tabindex="0"]')?.focus();
  }

  private reveal(): void {
    this.lines.reveal(Math.floor(this.model.current / this.model.perLine));
  }

  private async onKey(event: KeyboardEvent): Promise<void> {
    const { count, current, perLine, choose, move } = this.model;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const page = perLine * Math.max(1, Math.floor(this.clientHeight / this.model.pitch));
    const steps: Record<string, number | undefined> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -perLine,
      ArrowDown: perLine,
      PageUp: -page,
      PageDown: page,
      Home: -count,
      End: count,
    };
    const by = steps[event.key];
    if (by === undefined) return;
    event.preventDefault();
    const to = clamp(current + by, 0, count - 1);
    await (event.shiftKey ? move(current, to) : choose(to));
    await this.focusCurrent();
  }

  /** Scrolls while the pointer is near or past an end. */
  private hold(from: number, { x, y }: Point): void {
    const { count, perLine, pitch } = this.model;
    const box = this.getBoundingClientRect();
    const along = y - box.top;
    const past = along - clamp(along, pitch / 3, this.clientHeight - pitch / 3);
    this.scrollTop += clamp(past / 3, -FASTEST_SCROLL, FASTEST_SCROLL);
    const line = Math.floor((this.scrollTop + clamp(along, 0, this.clientHeight - 1)) / pitch);
    const place = clamp(Math.floor(((x - box.left) / this.clientWidth) * perLine), 0, perLine - 1);
    const to = clamp(line * perLine + place, 0, count - 1);
    if (to !== this.drag?.to) this.drag = { from, to };
  }

  private onPress(event: PointerEvent, from: number): void {
    if (event.button !== 0 || !event.isPrimary) return;
    const key = this.model.key(from);
    dragToReorder(event, {
      hold: (pointer) => this.hold(from, pointer),
      release: (dropped) => {
        const to = this.drag?.to ?? from;
        const stillThere = from < this.model.count && this.model.key(from) === key;
        if (dropped && stillThere && to !== from) void this.model.move(from, to);
        this.drag = undefined;
      },
    });
  }

  /** Where an item shows: the others make way for the one that is held. */
  private placeOf(index: number): number {
    if (!this.drag) return index;
    const { from, to } = this.drag;
    if (index === from) return to;
    return index >= Math.min(from, to) && index <= Math.max(from, to) ? index + Math.sign(from - to) : index;
  }

  private styleOf(index: number): string {
    const { perLine, pitch } = this.model;
    const place = this.placeOf(index);
    const [top, left] = [Math.floor(place / perLine) * pitch, ((place % perLine) * 100) / perLine];
    return `top: ${top}px; height: ${pitch}px; left: ${left}%; width: ${100 / perLine}%`;
  }

  protected override updated(changed: PropertyValues): void {
    const { current, count, key } = this.model;
    const shown = current < count ? `${current} ${String(key(current))}` : '';
    if (!changed.has('model') || shown === this.revealed) return;
    this.revealed = shown;
    void this.updateComplete.then(() => this.reveal());
  }

  protected override render(): TemplateResult {
    const { count, current, perLine, pitch, key, item } = this.model;
    const lineCount = Math.ceil(count / perLine);
    const inView = this.lines
      .inView({ count: lineCount, pitch, spare: SPARE_LINES })
      .flatMap((line) => Array.from({ length: perLine }, (_, place) => line * perLine + place));
    // The current item and the held one stay in the page, or the focus and the touch would be lost.
    const indices = [...new Set([...inView, current, this.drag?.from ?? current])]
      .filter((index) => index < count)
      .sort((a, b) => a - b);
    return html`<div
      role="list"
      aria-label=${this.label}
      class=${this.drag ? 'sorting' : ''}
      .style=${`height: ${lineCount * pitch}px`}
    >
      ${repeat(
        indices,
        key,
        (index) =>
          html`<div
            role="listitem"
            aria-posinset=${index + 1}
            aria-setsize=${count}
            class=${index === this.drag?.from ? 'held' : ''}
            .style=${this.styleOf(index)}
            @pointerdown=${(event: PointerEvent) => this.onPress(event, index)}
          >
            ${item(index)}
          </div>`,
      )}
    </div>`;
  }
}
