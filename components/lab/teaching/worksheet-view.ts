import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Dices, Printer } from 'lucide';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import { MOST_PROBLEMS } from '../../../src/lab/state/lab-state.js';
import { cellText, type Cell } from '../../../src/lab/tables/table.js';
import { worksheetOf, type WorksheetProblem } from '../../../src/lab/teaching/worksheet.js';
import { clamp } from '../../../src/pixels/rect.js';
import { icon } from '../../base/icon.js';
import { tokens } from '../../base/tokens.js';
import { checkbox, maths } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { LONG_CELL } from '../steps/row-table.js';
import { paperGrid } from './paper-grid.js';
import { difficultySelect } from './problem-controls.js';
import { pageInPrint, worksheetStyles } from './worksheet-styles.js';

function problemView(
  problem: WorksheetProblem,
  index: number,
  solved: boolean,
  yUp: boolean,
): TemplateResult {
  const { task, table, answer } = problem;
  const cell = (value: Cell, column: number): TemplateResult => {
    const text = solved || column === 0 ? cellText(value) : '';
    return html`<td class=${text.length > LONG_CELL ? 'long' : ''}>${maths(text)}</td>`;
  };
  // An empty column is as wide as its answers need.
  const room = (column: number): number =>
    solved || column === 0
      ? 0
      : Math.min(LONG_CELL, Math.max(...table.rows.map((row) => cellText(row[column]).length)) + 2);
  return html`<div class="problem">
    <p><b>${index + 1}.</b> ${maths(task)}</p>
    <div class="parts">
      ${paperGrid(problem, solved, yUp)}
      <table>
        <thead>
          <tr>
            ${table.columns.map(({ label }, column) => html`<th scope="col" .style=${`min-width: ${room(column)}ch`}>${maths(label)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${table.rows.map(
            (row) =>
              html`<tr>
                ${row.map(cell)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${solved ? html`<p>${maths(answer.text)}</p>` : nothing}
  </div>`;
}

/** Covers the page, so that it is all that prints. */
@customElement('jaggies-lab-worksheet')
class WorksheetView extends LabElement {
  static override styles = [tokens, LabElement.styles, worksheetStyles];

  @state() private withKey = true;
  private covered: Element[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.covered = [...document.body.children].filter(
      (child) => child !== this && !child.hasAttribute('inert'),
    );
    this.cover(true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.cover(false);
  }

  private cover(covers: boolean): void {
    for (const element of this.covered) element.toggleAttribute('inert', covers);
    const others = document.adoptedStyleSheets.filter((sheet) => sheet !== pageInPrint.styleSheet);
    document.adoptedStyleSheets =
      covers && pageInPrint.styleSheet ? [...others, pageInPrint.styleSheet] : others;
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector<HTMLElement>('.primary')?.focus();
  }

  private onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape') this.lab.change({ worksheet: 0 });
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const { worksheet: count, problem = 1, difficulty, y } = lab.state.value;
    const { title, problems } = worksheetOf(lab.state.value, lab.traced.value);
    const setCount = ({ target }: Event): void =>
      lab.change({
        worksheet: clamp(Math.round((target as HTMLInputElement).valueAsNumber) || 1, 1, MOST_PROBLEMS),
      });
    const sheet = (solved: boolean): TemplateResult =>
      html`<article class=${solved ? 'key' : ''}>
        <div class="heading">
          <h2>${solved ? `Answers: ${title}` : title}</h2>
          <span>${solved ? '' : 'Name: ______________________'} Sheet ${problem}</span>
        </div>
        ${problems.map((each, index) => problemView(each, index, solved, y === 'up'))}
      </article>`;
    return html`<div role="dialog" aria-modal="true" aria-label="Worksheet" @keydown=${this.onKey}>
      <div class="toolbar row">
        <label class="field"
          >Problems
          <input type="number" min="1" max=${MOST_PROBLEMS} .value=${String(count)} @change=${setCount}
        /></label>
        ${difficultySelect(difficulty, (chosen) => lab.change({ difficulty: chosen }))}
        <button @click=${() => lab.change({ problem: problem + count })}>${icon(Dices)}Other problems</button>
        ${checkbox('Answer key', this.withKey, (on) => (this.withKey = on))}
        <span class="spacer"></span>
        <button @click=${() => lab.change({ worksheet: 0 })}>Close</button>
        <button class="primary" @click=${() => print()}>${icon(Printer)}Print</button>
      </div>
      ${sheet(false)}${this.withKey ? sheet(true) : nothing}
    </div>`;
  }
}

export const worksheetFor = (lab: LabModel): HTMLElement => Object.assign(new WorksheetView(), { lab });
