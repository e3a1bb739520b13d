import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { RotateCcw } from 'lucide';
import type { Mark } from '../../src/lab/grid/marks.js';
import type { LessonColumn } from '../../src/lab/lessons/lesson.js';
import { num, pointText } from '../../src/lab/lessons/notation.js';
import type { LabState } from '../../src/lab/state/lab-state.js';
import {
  canPractise,
  hasDecisions,
  judgeP,
  judgePixel,
  nextQuestion,
  workingOf,
  type Verdict,
} from '../../src/lab/steps/practice.js';
import type { Walk } from '../../src/lab/steps/walk.js';
import { inventedShape } from '../../src/lab/teaching/problems.js';
import type { Point } from '../../src/pixels/rect.js';
import { algorithmsFor } from '../../src/raster/catalogue.js';
import { isCurve } from '../../src/raster/curve/curve.js';
import { icon } from '../base/icon.js';
import type { GridListener } from './grid/grid-gestures.js';
import './grid/pixel-grid.js';
import type { GridScene } from './grid/pixel-grid.js';
import { checkbox, codeListing, maths, select, zoomButtons } from './lab-controls.js';
import { LabElement } from './lab-element.js';
import { nearAfter, viewAround, walkedPart } from './steps/following-view.js';
import { RowTable, rowTableStyles } from './steps/row-table.js';
import { givenList, remarkList, roomyDesk, workingStyles } from './steps/working.js';
import { problemControls } from './teaching/problem-controls.js';

const QUESTIONS = [
  { id: 'pixel', name: 'Click the next pixel' },
  { id: 'p', name: 'Type the next p' },
];

/** An answer to one question of one walk. */
interface Attempt extends Verdict {
  readonly walk: Walk;
  readonly row: number;
  readonly guess?: Point;
  readonly shown?: boolean;
}

/** Hides the answer and asks for it, a step at a time. */
@customElement('jaggies-lab-practice')
export class PracticeRegion extends LabElement {
  static override styles = [
    LabElement.styles,
    workingStyles,
    rowTableStyles,
    css`
      h3 {
        font-size: 1.25em;
      }
      input {
        width: 7em;
      }
    `,
  ];

  @state() private attempts: readonly Attempt[] = [];
  private readonly table = new RowTable(this);

  private get ask(): 'pixel' | 'p' {
    return hasDecisions(this.lab.walk.value) ? this.lab.state.value.ask : 'pixel';
  }

  private get question(): number | undefined {
    return nextQuestion(this.lab.walk.value, this.lab.state.value.solved);
  }

  private answer(judge: (walk: Walk, row: number) => Omit<Attempt, 'walk' | 'row'>): void {
    const { lab, question: row } = this;
    const walk = lab.walk.value;
    if (row === undefined) return;
    const attempt = { ...judge(walk, row), walk, row };
    this.attempts = [...this.attempts.filter((earlier) => earlier.walk === walk), attempt];
    if (attempt.right) lab.change({ solved: row, near: nearAfter(lab, walk.steps[row]) });
  }

  private readonly listener: GridListener = {
    view: (near) => this.lab.change({ near }),
    hover: (pixel) => (this.lab.hover.value = pixel),
    pick: (guess) =>
      this.ask === 'pixel' && this.answer((walk, row) => ({ ...judgePixel(walk, row, guess), guess })),
  };

  private submit(event: Event): void {
    event.preventDefault();
    const input = this.renderRoot.querySelector('form input') as HTMLInputElement;
    this.answer((walk, row) => judgeP(walk, row, input.value));
    if (this.attempts.at(-1)?.right) input.value = '';
    else input.select();
  }

  private restart(changes: Partial<LabState> = {}): void {
    this.attempts = [];
    this.lab.change({ ...changes, solved: 0, near: undefined });
  }

  private prompt(walk: Walk, row: number | undefined): TemplateResult {
    if (row === undefined) {
      const attempts = this.attempts.filter((attempt) => attempt.walk === walk);
      const rows = [...new Set(attempts.map((attempt) => attempt.row))];
      const firsts = rows.map((asked) => attempts.find((attempt) => attempt.row === asked));
      const clean = firsts.filter((first) => first?.right && !first.shown).length;
      return html`<h3>The walk is complete.</h3>
        <p>
          ${rows.length > 0 ? `${clean} of ${rows.length} right at the first try.` : ''} Change the shape for
          a new one.
        </p>`;
    }
    const reveal = (): void =>
      this.answer(() => ({
        right: true,
        shown: true,
        headline: `The step goes to ${pointText(walk.steps[row])}.`,
        why: workingOf(walk, row, this.ask),
      }));
    const showMe = html`<button type="button" @click=${reveal}>Show me</button>`;
    const { decision } = walk.lesson.explain(row);
    if (this.ask === 'pixel' || !decision) {
      return html`<h3>Which pixel comes after ${pointText(walk.steps[row - 1])}?</h3>
        <p class="row">
          <span class="spacer muted">Click it, or reach it with the arrow keys and press Enter.</span
          >${showMe}
        </p>`;
    }
    return html`<h3>What is ${maths(decision.symbol)}?</h3>
      <form class="row" @submit=${this.submit}>
        <label class="field"
          ><span>${maths(decision.symbol)} =</span><input aria-label="Your answer" autocomplete="off"
        /></label>
        <button class="primary">Check</button>${showMe}
      </form>`;
  }

  /** Goes on under the variant that gives the student's answer, which then stands. */
  private offer({ variant, row }: Attempt): unknown {
    if (!variant) return nothing;
    const adopt = (): void => {
      this.lab.trace(variant.algorithm.id, variant.options);
      this.lab.change({ solved: row });
    };
    return html`<p><button @click=${adopt}>Go on that way</button></p>`;
  }

  private desk(walk: Walk): TemplateResult {
    const { lab, question, ask } = this;
    const { shape, y, ideal } = lab.state.value;
    const { lesson, steps } = walk;
    const done = (question ?? steps.length) - 1;
    const last = this.attempts.findLast((attempt) => attempt.walk === walk);
    const wrong: Mark[] = last?.guess && !last.right ? [{ role: 'wrong', at: last.guess }] : [];
    const pixels =
      question === undefined
        ? lab.pixels(walk.algorithm.id)
        : steps.slice(0, done + 1).map(({ x, y }) => ({ x, y, coverage: 1 }));
    const scene: GridScene = {
      name: 'Your walk so far',
      view: viewAround(lab, steps[done], question === undefined ? undefined : walkedPart(lab)),
      yUp: y === 'up',
      layers: [{ pixels, opacity: 0.7 }],
      outline: ideal === 'on' ? { shape, ideal: lab.ideal.value } : undefined,
      marks: [...walk.backdrop, { role: 'chosen', at: steps[done] }, ...wrong],
      hover: lab.hover.value,
      cursorStart: steps[done],
    };
    const hidesNext = ask === 'p' && question !== undefined;
    const masked = (column: LessonColumn): LessonColumn =>
      column.id === 'next_p' && hidesNext
        ? { ...column, cell: (row) => (row === done ? '?' : column.cell(row)) }
        : column;
    const decision =
      ask === 'pixel' && question !== undefined ? lesson.explain(question).decision : undefined;
    return html`<div class="desk ${roomyDesk(lab.state.value, lab.wholeView.value)}">
      <div class="board">
        <jaggies-pixel-grid .scene=${scene} .listener=${this.listener}></jaggies-pixel-grid>
        <div class="row">
          <p class="spacer muted" aria-live="polite">${scene.hover && pointText(scene.hover)}</p>
          ${zoomButtons(scene.view, this.listener.view, () => this.listener.view(undefined))}
        </div>
      </div>
      <div class="working">
        <div class="column">
          ${givenList([...lesson.given, ...(decision ? [`${decision.symbol} = ${num(decision.p)}`] : [])])}
          ${this.prompt(walk, question)}
          <div role="status">
            ${last ? html`<div class="remarks verdict ${last.shown ? 'shown' : last.right ? 'right' : ''}"><b>${maths(last.headline)}</b>${remarkList(last.why)}${this.offer(last)}</div>` : nothing}
          </div>
        </div>
        <div class="listing">${codeListing(lesson.code, [])}</div>
      </div>
      <div class="tabulation">
        ${this.table.render({ name: 'Your table so far', columns: lesson.columns.map(masked), count: done + 1, current: done })}
      </div>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const { shape, ideal } = lab.state.value;
    const traced = lab.traced.value;
    const choices = algorithmsFor(traced.kind).filter(canPractise);
    const walk = !isCurve(shape) && canPractise(traced) ? lab.walk.value : undefined;
    const advice = isCurve(shape)
      ? 'Choose a line, a circle or an ellipse to practise on.'
      : `${traced.name} does not go from pixel to pixel. Choose a method that does.`;
    return html`<section aria-label="Practice">
      <div class="row">
        <h2>Practice</h2>
        ${select('Method to practise', canPractise(traced) ? choices : [traced, ...choices], traced.id, (id) => lab.trace(id))}
        ${walk && hasDecisions(walk) ? select('Question', QUESTIONS, this.ask, (ask) => this.restart({ ask: ask as LabState['ask'] })) : nothing}
        <span class="spacer"></span>
        ${checkbox('Ideal shape', ideal === 'on', (on) => lab.change({ ideal: on ? 'on' : 'off' }))}
        ${problemControls(lab, (problem, difficulty) => lab.setShape(inventedShape(shape.kind, problem, difficulty), { problem, difficulty }))}
        <button class="quiet compact" @click=${() => this.restart()}>${icon(RotateCcw)}Start again</button>
      </div>
      ${walk ? this.desk(walk) : html`<p class="note">${advice}</p>`}
    </section>`;
  }
}
