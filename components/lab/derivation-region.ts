import { computed } from '@preact/signals-core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { describeDifference, differingPixels } from '../../src/lab/comparison/measures.js';
import { viewOf } from '../../src/lab/grid/grid-view.js';
import { idealOf } from '../../src/lab/grid/ideal.js';
import type { Mark } from '../../src/lab/grid/marks.js';
import { num, pointText } from '../../src/lab/lessons/notation.js';
import { SAMPLE_STATE } from '../../src/lab/state/lab-state.js';
import { formatShape } from '../../src/lab/state/shape-text.js';
import { gentleLine, runStages, STAGES } from '../../src/lab/steps/derivation.js';
import { rasterize } from '../../src/raster/results.js';
import type { Line } from '../../src/raster/shape.js';
import type { GridListener } from './grid/grid-gestures.js';
import './grid/pixel-grid.js';
import type { GridScene } from './grid/pixel-grid.js';
import { codeListing } from './lab-controls.js';
import { LabElement } from './lab-element.js';
import { RowTable, rowTableStyles } from './steps/row-table.js';
import { givenList, roomyDesk, workingStyles } from './steps/working.js';

const MOST_MARKED = 200;

/** Turns y = mx + b into Bresenham by stages, and shows that the pixels never change. */
@customElement('jaggies-lab-derivation')
export class DerivationRegion extends LabElement {
  static override styles = [
    LabElement.styles,
    workingStyles,
    rowTableStyles,
    css`
      h3 {
        font-size: 1.25em;
      }
      .idea {
        font-size: 1.1em;
      }
      .same {
        color: var(--success);
      }
    `,
  ];

  private readonly table = new RowTable(this);
  private readonly stage = computed(() => Math.min(this.lab.state.value.stage, STAGES.length - 1));
  private readonly run = computed(() => {
    const shape = this.lab.shape.value;
    const line = gentleLine(shape.kind === 'line' ? shape : (SAMPLE_STATE.shape as Line));
    const { pixels, columns } = runStages(line, this.stage.value);
    const inked = pixels.map((pixel) => ({ ...pixel, coverage: 1 }));
    const differing = differingPixels(inked, rasterize(line, 'bresenham')).length;
    return { line, ideal: idealOf(line), inked, columns, differing };
  });

  private readonly listener: GridListener = {
    view: (near) => this.lab.change({ near }),
    hover: (pixel) => (this.lab.hover.value = pixel),
  };

  /** Each stage looks at the line its own way: as exact points, as errors, or against midpoints. */
  private marks(): Mark[] {
    const { line, inked } = this.run.value;
    const m = (line.y1 - line.y0) / (line.x1 - line.x0);
    const stage = this.stage.value;
    return inked.slice(0, MOST_MARKED).flatMap((pixel, k): Mark[] => {
      const exact = { x: pixel.x, y: line.y0 + m * k };
      const next = { x: pixel.x + 1, y: exact.y };
      const dot: Mark = { role: 'exact', at: exact };
      if (stage === 2) return [{ role: 'span', at: pixel, to: exact }, dot];
      if (pixel.x === line.x1 || stage === 0) return stage === 3 ? [] : [dot];
      if (stage === 3) return [{ role: 'midpoint', at: { x: next.x, y: pixel.y + 0.5 } }];
      return [
        { role: 'span', at: exact, to: next },
        { role: 'span', at: next, to: { x: next.x, y: next.y + m } },
        dot,
      ];
    });
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const { shape, y, near } = lab.state.value;
    const { line, ideal, inked, columns, differing } = this.run.value;
    const index = this.stage.value;
    const { name, idea, code, changed, cost } = STAGES[index];
    const [dx, dy] = [line.x1 - line.x0, line.y1 - line.y0];
    const hover = lab.hover.value;
    const scene: GridScene = {
      name: 'The pixels at this stage',
      view: near ?? viewOf(ideal.box),
      yUp: y === 'up',
      layers: [{ pixels: inked, opacity: 0.3 }],
      outline: { shape: line, ideal },
      marks: this.marks(),
      hover,
    };
    const isLast = index === STAGES.length - 1;
    const onward = (): void =>
      isLast
        ? lab.setShape(line, {
            section: 'algorithms',
            algorithms: ['bresenham', 'dda', 'slope-intercept'],
            traced: undefined,
            options: {},
          })
        : lab.change({ stage: index + 1 });
    return html`<section aria-label="From y = mx + b to Bresenham">
      <div class="row" role="group" aria-label="Stages">
        ${STAGES.map((stage, at) => html`<button aria-pressed=${at === index} @click=${() => lab.change({ stage: at })}>${at + 1}. ${stage.name}</button>`)}
      </div>
      <div class="desk ${roomyDesk(lab.state.value, viewOf(ideal.box))}">
        <div class="board">
          <jaggies-pixel-grid .scene=${scene} .listener=${this.listener}></jaggies-pixel-grid>
        </div>
        <div class="working">
          <div class="column">
            ${givenList([`Δx = ${dx}`, `Δy = ${dy}`, `m = ${num(dy / dx)}`, `b = ${num(line.y0 - (dy / dx) * line.x0)}`])}
            ${
              formatShape(shape) === formatShape(line)
                ? nothing
                : html`<p class="muted">
                    The stages need a line that rises gently to the right, so they use
                    ${pointText({ x: line.x0, y: line.y0 })} to ${pointText({ x: line.x1, y: line.y1 })}.
                  </p>`
            }
            <div class="remarks" aria-live="polite">
              <h3>${name}</h3>
              <p class="idea">${idea}</p>
            </div>
          </div>
          <div class="column">
            ${codeListing(code, changed)}
            <p><b>Each pixel costs</b> ${cost}.</p>
            <p>
              <b>Against Bresenham’s pixels:</b>
              <b class=${differing === 0 ? 'same' : 'error'}>${describeDifference(differing)}</b>
            </p>
            <p>
              <button class="primary" @click=${onward}>${isLast ? 'Step through it' : 'Next stage'}</button>
            </p>
          </div>
        </div>
        <div class="tabulation">
          ${this.table.render({
            name: 'The numbers of each stage so far',
            columns,
            count: inked.length,
            classOf: (row) => (inked[row].x === hover?.x ? 'lit' : ''),
            hover: (row) => (lab.hover.value = row === undefined ? undefined : inked[row]),
          })}
        </div>
      </div>
    </section>`;
  }
}
