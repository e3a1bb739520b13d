import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { GitBranch } from 'lucide';
import { headOf, perform } from '../../src/editor/core/actions.js';
import { moveInHistory } from '../../src/editor/core/transact.js';
import type { Head } from '../../src/history/journal.js';
import type { Step } from '../../src/history/tree.js';
import { clamp } from '../../src/pixels/rect.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import { VirtualLines } from '../base/lists/virtual-lines.js';
import { ROW_HEIGHT, stepListStyles } from './step-list-styles.js';
import { StepWindow, type Standing } from './step-window.js';

const SPARE_ROWS = 8;
const PAGE_ROWS = 9;
const MOVES: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
  Home: -Infinity,
  End: Infinity,
};
const SPOKEN: Record<Standing, string> = { done: '', undone: ', undone', aside: ', on another branch' };
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

/** Every step of the tree in the order it was made. Only the rows in view, and the current one, exist. */
@customElement('jaggies-step-list')
export class StepList extends EditorElement {
  static override styles = [controls, stepListStyles];

  @query('[role=listbox]') private list!: HTMLElement;
  private readonly lines = new VirtualLines(this, () => this.list);
  private idsInView: readonly number[] = [];
  private window: StepWindow | undefined;
  private revealed: Step | undefined;

  private jump(target: (head: Head) => number): void {
    const { editor } = this;
    void perform(editor, () => moveInHistory(editor, 'Moving through the history', target));
  }

  private onKey(event: KeyboardEvent): void {
    if (!(event.key in MOVES) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.jump(({ step, rootId, stepCount }) => clamp(step.id + MOVES[event.key], rootId, stepCount - 1));
  }

  /** Scrolls just enough to show the current step, each time that it changes. */
  protected override updated(): void {
    const { step, rootId } = headOf(this.editor);
    const ids = this.idsInView;
    if (step !== this.revealed) {
      this.revealed = step;
      this.lines.reveal(step.id - rootId);
      // The rows that are being scrolled away from need not be read.
      if (!ids.includes(step.id)) return;
    }
    if (ids.length > 0) void this.window?.cover(ids[0], ids[ids.length - 1]);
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
    this.idsInView = this.lines
      .inView({ count: stepCount - rootId, pitch: ROW_HEIGHT, spare: SPARE_ROWS })
      .map((row) => rootId + row);
    const ids = [...new Set([...this.idsInView, step.id])].sort((a, b) => a - b);
    const row = (id: number): TemplateResult =>
      this.row(id, id === step.id ? step : steps.get(id), standings.get(id) ?? 'aside', tip);
    return html`<div
      role="listbox"
      tabindex="0"
      aria-label="Changes"
      aria-activedescendant="step-${step.id}"
      @keydown=${this.onKey}
    >
      <div class="all" .style=${`height: ${(stepCount - rootId) * ROW_HEIGHT}px`}>
        ${repeat(ids, (id) => id, row)}
      </div>
    </div>`;
  }
}
