import { computed, type ReadonlySignal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { viewOf } from '../../../src/lab/grid/grid-view.js';
import { num } from '../../../src/lab/lessons/notation.js';
import { answerText, faultIn } from '../../../src/lab/topics/answers.js';
import { alterExercise, followExercise, type WorkedExercise } from '../../../src/lab/topics/topic-model.js';
import { boxOfAll, givenMarks, joined } from '../../../src/lab/topics/topic-picture.js';
import type { Exercise, Question, TopicStep } from '../../../src/lab/topics/topic.js';
import { tableOf } from '../../../src/lab/topics/topics.js';
import { exerciseHandles, writtenOut } from '../../../src/lab/topics/written-exercise.js';
import type { Point } from '../../../src/pixels/rect.js';
import type { GridListener } from '../grid/grid-gestures.js';
import '../grid/pixel-grid.js';
import type { GridScene } from '../grid/pixel-grid.js';
import { checkbox, codeListing, maths, zoomButtons } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { RowTable, rowTableStyles } from '../steps/row-table.js';
import { TableCopier } from '../steps/table-copier.js';
import { Transport, transportStyles, type Reel } from '../steps/transport.js';
import { remarkList, roomyDesk, workingStyles } from '../steps/working.js';
import { topicSelect, topicSetup } from './topic-setup.js';
import { topicStyles } from './topic-styles.js';

function stepWorking({ remark, data }: TopicStep): unknown {
  if (!data?.matrix) return remarkList([remark]);
  const matrix = (rows: unknown): TemplateResult =>
    html`<span class="matrix"
      >${(rows as number[][]).flat().map((value) => html`<span>${num(value)}</span>`)}</span
    >`;
  return html`${remarkList([[remark[0]]])}
    <p class="row matrices">${matrix(data.matrix)} · M = ${matrix(data.product)}</p>`;
}

/** One exercise of a topic, step by step or as questions: the picture, the working, the pseudocode and the table. */
@customElement('jaggies-lab-topic')
export class TopicRegion extends LabElement implements Reel {
  static override styles = [LabElement.styles, workingStyles, rowTableStyles, transportStyles, topicStyles];

  /** Whether the exercise's numbers show. */
  @property({ attribute: false }) withSetup = true;
  @state() private verdict:
    { readonly of: WorkedExercise; readonly tone: string; readonly text: string } | undefined;
  private followed: ReadonlySignal<WorkedExercise> | undefined;
  private readonly table = new RowTable(this);
  private readonly copier = new TableCopier(this);
  private readonly transport = new Transport(this, this);
  private readonly wholeView = computed(() =>
    viewOf(boxOfAll(this.worked.topic, this.worked.exercise, this.worked.solution)),
  );

  private get worked(): WorkedExercise {
    return (this.followed ??= followExercise(this.lab)).value;
  }

  get beatCount(): number {
    return this.worked.solution.steps.length;
  }

  /** The last row that shows. In practice it is the one before the question, which may be none. */
  get beat(): number {
    const { row = 0, practise, solved } = this.lab.state.value;
    if (practise === 'off') return Math.min(row, this.beatCount - 1);
    const asked = this.worked.solution.steps.findIndex(({ question }, at) => at >= solved && question);
    return (asked < 0 ? this.beatCount : asked) - 1;
  }

  show(row: number): void {
    this.lab.change({ row });
  }

  private readonly listener: GridListener<Exercise> = {
    view: (near) => this.lab.change({ near }),
    hover: (pixel) => (this.lab.hover.value = pixel),
    pick: ({ x, y }) => {
      const row = this.worked.solution.steps.findIndex(({ fills }) =>
        fills?.some((pixel) => pixel.x === x && pixel.y === y),
      );
      if (row >= 0) this.show(row);
    },
    reshape: (exercise) => {
      const { near = this.wholeView.value } = this.lab.state.value;
      // The result follows the hand.
      alterExercise(this.lab, this.worked, writtenOut(exercise), { near });
      this.show(this.beatCount - 1);
    },
  };

  private scene(row: number): GridScene {
    const { topic, exercise, solution } = this.worked;
    const { near, y } = this.lab.state.value;
    const done = solution.steps.slice(0, row + 1);
    const { outline = [], marks = [] } = done.at(-1) ?? {};
    const layer = (points: readonly Point[], opacity: number): GridScene['layers'][number] => ({
      pixels: points.map((point) => ({ ...point, coverage: 1 })),
      opacity,
    });
    return {
      name: topic.name,
      view: near ?? this.wholeView.value,
      yUp: y === 'up',
      lattice: topic.gives === 'points',
      layers: [
        layer(solution.boundary ?? [], 0.75),
        layer(
          done.flatMap(({ fills = [] }) => fills),
          0.3,
        ),
      ],
      marks: [
        ...givenMarks(topic, exercise),
        ...joined(outline, topic.points.closed, 'outline'),
        ...marks,
      ].map((mark) => ({ ...mark, above: true })),
      handles: exerciseHandles(topic, exercise),
      hover: topic.gives === 'pixels' ? this.lab.hover.value : undefined,
    };
  }

  private ask(question: Question, row: number): TemplateResult {
    const input = (): HTMLInputElement => this.renderRoot.querySelector('form input') as HTMLInputElement;
    const pass = (tone: string, text: string): void => {
      this.verdict = { of: this.worked, tone, text: `${text} ${answerText(question)}.` };
      input().value = '';
      this.lab.change({ solved: row + 1 });
    };
    const check = (event: Event): void => {
      event.preventDefault();
      const fault = faultIn(input().value, question);
      if (!fault) return pass('right', 'Right:');
      this.verdict = { of: this.worked, tone: '', text: fault };
      input().select();
    };
    return html`<h3>${maths(question.prompt)}</h3>
      <form class="row" @submit=${check}>
        <input aria-label="Your answer" autocomplete="off" />
        <button class="primary">Check</button>
        <button type="button" @click=${() => pass('shown', 'It is')}>Show me</button>
      </form>`;
  }

  private working(row: number, practising: boolean): TemplateResult {
    const { steps, code, summary } = this.worked.solution;
    const question = practising ? steps[row + 1]?.question : undefined;
    const verdict = practising && this.verdict?.of === this.worked ? this.verdict : undefined;
    const answered = verdict?.tone
      ? stepWorking(steps[this.lab.state.value.solved - 1] ?? steps[0])
      : nothing;
    return html`<div class="working">
      <div class="column">
        ${question ? this.ask(question, row + 1) : nothing}
        <div class="remarks" aria-live=${this.transport.playing ? 'off' : 'polite'}>
          ${practising ? nothing : stepWorking(steps[row])}
          ${verdict ? html`<div class="remarks verdict ${verdict.tone}"><b>${verdict.text}</b>${answered}</div>` : nothing}
          ${row === steps.length - 1 ? html`<p class="note">${summary}</p>` : nothing}
        </div>
      </div>
      <div class="listing">${codeListing(code, practising ? [] : steps[row].lines)}</div>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { lab, worked, beat: row, listener } = this;
    const { solution, problem } = worked;
    const practising = lab.state.value.practise === 'on';
    const scene = this.scene(row);
    const title =
      lab.state.value.tabs === 'on' ? topicSelect(lab, worked) : html`<h2>${worked.topic.name}</h2>`;
    const columns = solution.columns.map((column) => ({
      ...column,
      cell: (at: number) => solution.steps[at].cells[column.id],
    }));
    return html`<section
      aria-label="Steps"
      @keydown=${(event: KeyboardEvent) => practising || this.transport.onKey(event)}
    >
      ${problem ? html`<p class="error" role="alert">${problem}. A sample stands in for it.</p>` : nothing}
      ${this.withSetup ? topicSetup(lab, worked) : nothing}
      <div class="row">
        ${this.withSetup ? nothing : title}
        ${practising ? html`<span class="spacer"></span>` : this.transport.render()}
        ${checkbox('Practise', practising, (on) => lab.change({ practise: on ? 'on' : 'off', solved: 0 }))}
      </div>
      <div class="desk ${roomyDesk(lab.state.value)}">
        <div class="board">
          <jaggies-pixel-grid .scene=${scene} .listener=${listener}></jaggies-pixel-grid>
          <div class="row">
            <p class="spacer muted">Drag the blue points.</p>
            ${zoomButtons(scene.view, listener.view, () => listener.view(undefined))}
          </div>
        </div>
        ${this.working(row, practising)}
        <div class="tabulation">
          ${this.table.render({
            name: 'Table of the steps',
            columns,
            count: practising ? row + 1 : solution.steps.length,
            current: row < 0 ? undefined : row,
            classOf: (other) => (other > row ? 'later' : ''),
            pick: practising ? undefined : (other) => this.show(other),
          })}
          ${practising ? nothing : html`<div class="row">${this.copier.render(() => tableOf(solution))}</div>`}
        </div>
      </div>
    </section>`;
  }
}
