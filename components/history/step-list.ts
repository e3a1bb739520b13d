import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { GitBranch } from 'lucide';
import { headOf, perform } from '../../src/editor/core/actions.js';
import { withProgress } from '../../src/editor/long-task.js';
import type { Head } from '../../src/history/journal.js';
import type { Step } from '../../src/history/tree.js';
import { clamp } from '../../src/pixels/rect.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import { ROW_HEIGHT, ROWS_SHOWN, stepListStyles } from './step-list-styles.js';
import { StepWindow, type Standing } from './step-window.js';

const SPARE_ROWS = 8;
const MOVES: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -ROWS_SHOWN,
  PageDown: ROWS_SHOWN,
  Home: -Infinity,
  End: Infinity,
};
const SPOKEN: Record<Standing, string> = { done: '', undone: ', undone', aside: ', on another branch' };
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

/** Every step of the tree in the order it was made. Only the rows in view exist. */
@customElement('jaggies-step-list')
export class StepList extends EditorElement {
  static override styles = [controls, stepListStyles];

  @query('[role=listbox]') private list!: HTMLElement;
  @state() private topRow = 0;
  private window: StepWindow | undefined;
  private revealed: Step | undefined;

  private jump(target: (head: Head) => number): void {
    const { editor } = this;
    void perform(editor, () =>
      withProgress(editor, 'Moving through the history', ({ report }) =>
        editor.document.value.goTo(target(headOf(editor)), report),
      ),
    );
  }

  private onKey(event: KeyboardEvent): void {
    if (!(event.key in MOVES) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.jump(({ step, rootId, stepCount }) => clamp(step.id + MOVES[event.key], rootId, stepCount - 1));
  }

  private onScroll(): void {
    this.topRow = Math.floor(this.list.scrollTop / ROW_HEIGHT);
  }

  /** Scrolls just enough to show the current step, each time that it changes. */
  protected override willUpdate(): void {
    const { step, rootId } = headOf(this.editor);
    const row = step.id - rootId;
    if (step !== this.revealed) this.topRow = clamp(this.topRow, Math.max(0, row - ROWS_SHOWN + 1), row);
  }

  protected override updated(): void {
    const { step, rootId } = headOf(this.editor);
    if (step !== this.revealed) {
      this.revealed = step;
      const top = (step.id - rootId) * ROW_HEIGHT;
      this.list.scrollTop = clamp(this.list.scrollTop, top + ROW_HEIGHT - this.list.clientHeight, top);
    }
    void this.window?.cover(...this.idsInView());
  }

  private idsInView(): [first: number, last: number] {
    const { rootId, stepCount } = headOf(this.editor);
    const last = Math.min(stepCount - 1, rootId + this.topRow + ROWS_SHOWN + SPARE_ROWS);
    return [Math.max(rootId, last - ROWS_SHOWN - 2 * SPARE_ROWS), last];
  }

  private row(id: number, step: Step | undefined, standing: Standing, tip: number): TemplateResult {
    const head = headOf(this.editor);
    const number = id - head.rootId;
    const fork = step?.parent !== undefined && step.parent !== id - 1 ? step.parent - head.rootId : undefined;
    const label = step?.label ?? (this.window?.hasRead(id) ? 'Unreadable step' : '…');
    const origin = fork === undefined ? '' : `, branching from step ${fork}`;
    const rail = id > tip ? '' : `rail ${number === 0 ? 'first' : ''} ${id === tip ? 'last' : ''}`;
    return html`<div
      id="step-${id}"
      role="option"
      class="${standing} ${rail}"
      title=${step ? `${label}${origin}${SPOKEN[standing]}\n${times.format(step.time)}` : nothing}
      aria-selected=${id === head.step.id}
      aria-posinset=${number + 1}
      aria-setsize=${head.stepCount - head.rootId}
      .style=${`top: ${number * ROW_HEIGHT}px`}
      @click=${() => this.jump(() => id)}
    >
      <span class="ellipsis">${label}</span>
      ${fork === undefined ? nothing : html`<small aria-hidden="true">${icon(GitBranch)}from ${fork} ·</small>`}
      <small aria-hidden="true">${number}</small>
    </div>`;
  }

  protected override render(): TemplateResult {
    const document = this.editor.document.value;
    if (this.window?.document !== document) this.window = new StepWindow(document);
    const { step, rootId, stepCount } = document.head.value;
    const steps = this.window.steps.value;
    const standings = this.window.standings();
    const tip = [...standings.keys()].reduce((a, b) => Math.max(a, b));
    const [first, last] = this.idsInView();
    const ids = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    const row = (id: number): TemplateResult =>
      this.row(id, id === step.id ? step : steps.get(id), standings.get(id) ?? 'aside', tip);
    return html`<div
      role="listbox"
      tabindex="0"
      aria-label="Changes"
      aria-activedescendant=${ids.includes(step.id) ? `step-${step.id}` : nothing}
      @keydown=${this.onKey}
      @scroll=${this.onScroll}
    >
      <div class="all" .style=${`height: ${(stepCount - rootId) * ROW_HEIGHT}px`}>
        ${repeat(ids, (id) => id, row)}
      </div>
    </div>`;
  }
}
