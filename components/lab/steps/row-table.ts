import { css, html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import type { LessonColumn } from '../../../src/lab/lessons/lesson.js';
import { cellText } from '../../../src/lab/tables/table.js';
import { maths } from '../lab-controls.js';

export interface Rows {
  readonly name: string;
  readonly columns: readonly LessonColumn[];
  readonly count: number;
  /** Kept in view. */
  readonly current?: number;
  classOf?(row: number): string;
  pick?(row: number): void;
  hover?(row: number | undefined): void;
}

/** A table longer than this has only the rows near those in view in the page. */
const WHOLE = 400;
const WINDOW = 90;
/** A cell with more characters than this may wrap, unless the rows must be of one height. */
export const LONG_CELL = 20;
/** Browsers cap an element's height, so a very long table scrolls faster than its rows are tall. */
const TALLEST = 8_000_000;

export const rowTableStyles = css`
  .rows {
    overflow-anchor: none;
    font-family: var(--mono);
  }
  .rows tbody tr[aria-rowindex] {
    cursor: default;
  }
  .rows .lit {
    background: var(--hover);
  }
  .rows .with {
    background: color-mix(in srgb, var(--accent-soft) 55%, transparent);
  }
  .rows [aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
    color: var(--text);
    font-weight: 700;
  }
  .later {
    color: var(--muted);
  }
`;

/**
 * Renders a table of any length in its host's own tree, and keeps the current row in view. It does not use `VirtualLines`,
 * which cannot scroll through more than an element's greatest height.
 */
export class RowTable implements ReactiveController {
  private rows: Rows | undefined;
  private followed: readonly unknown[] = [];
  private rowHeight = 26;
  private scrollTop = 0;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  private get scroller(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.rows');
  }

  /** Rows' height to the scroll bar's. It is 1 but for a very long table, and brings the last rows into reach. */
  private stretch(count: number): number {
    const window = WINDOW * this.rowHeight;
    return Math.max(1, (count * this.rowHeight - window) / (TALLEST - window));
  }

  private layout(count: number): { first: number; above: number; below: number; shown: number } {
    if (count <= WHOLE) return { first: 0, above: 0, below: 0, shown: count };
    const { rowHeight } = this;
    const height = Math.min(count * rowHeight, TALLEST);
    const top = Math.min(this.scrollTop, height - WINDOW * rowHeight);
    const exact = (top * this.stretch(count)) / rowHeight;
    const lead = this.scrollTop > top ? 0 : Math.min(10, top / rowHeight);
    const first = Math.min(Math.ceil(exact - lead - 1e-6), count - WINDOW);
    const above = top - (exact - first) * rowHeight;
    return { first, above, below: height - above - WINDOW * rowHeight, shown: WINDOW };
  }

  hostUpdated(): void {
    const { scroller, rows } = this;
    if (!scroller || !rows) return;
    const height =
      scroller.querySelector<HTMLElement>('tbody tr[aria-rowindex]')?.offsetHeight || this.rowHeight;
    const following = [rows.current, rows.count, height];
    if (following.every((part, index) => part === this.followed[index])) return;
    this.followed = following;
    if (height !== this.rowHeight) {
      this.rowHeight = height;
      this.followed = [];
      return this.host.requestUpdate();
    }
    if (rows.current === undefined) return;
    const row = scroller.querySelector<HTMLElement>('[aria-current=true]');
    const headroom = height + 2;
    if (row) {
      const lowest = row.offsetTop + 2 * height - scroller.clientHeight;
      scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), row.offsetTop - headroom - height);
    } else {
      const windowed = Math.min(rows.current - 4, rows.count - WINDOW);
      scroller.scrollTop =
        (windowed * height) / this.stretch(rows.count) + (rows.current - 4 - windowed) * height;
    }
    this.scrolled();
  }

  private scrolled(): void {
    const top = this.scroller?.scrollTop ?? 0;
    if (top !== this.scrollTop && (this.rows?.count ?? 0) > WHOLE) this.host.requestUpdate();
    this.scrollTop = top;
  }

  private onKey(event: KeyboardEvent): void {
    const { pick, current = 0, count } = this.rows as Rows;
    const to = {
      ArrowUp: current - 1,
      ArrowDown: current + 1,
      PageUp: current - 10,
      PageDown: current + 10,
      Home: 0,
      End: count,
    }[event.key];
    if (!pick || to === undefined) return;
    event.preventDefault();
    pick(Math.max(0, Math.min(to, count - 1)));
  }

  render(rows: Rows): TemplateResult {
    this.rows = rows;
    const { name, columns, count, current, classOf, pick, hover } = rows;
    const { first, above, below, shown } = this.layout(count);
    const spacer = (height: number): unknown =>
      height > 0 ? html`<tr aria-hidden="true" .style=${`height: ${height}px`}></tr>` : nothing;
    const cellView = (text: string): TemplateResult =>
      html`<td class=${count <= WHOLE && text.length > LONG_CELL ? 'long' : ''}>${text}</td>`;
    const line = (row: number): TemplateResult =>
      html`<tr
        aria-rowindex=${row + 2}
        aria-current=${row === current}
        class=${classOf?.(row) ?? ''}
        @click=${() => pick?.(row)}
        @pointerenter=${() => hover?.(row)}
      >
        ${columns.map(({ cell }) => cellView(cellText(cell(row))))}
      </tr>`;
    return html`<div
      class="scroller rows"
      tabindex="0"
      role="group"
      aria-label=${name}
      @scroll=${() => this.scrolled()}
      @keydown=${(event: KeyboardEvent) => this.onKey(event)}
      @pointerleave=${() => hover?.(undefined)}
    >
      <table aria-rowcount=${count + 1}>
        <thead>
          <tr aria-rowindex="1">
            ${columns.map(({ label }) => html`<th scope="col">${maths(label)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${spacer(above)}${Array.from({ length: shown }, (_, index) => line(first + index))}${spacer(below)}
        </tbody>
      </table>
    </div>`;
  }
}
