import { computed } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { tabulate } from '../../../src/lab/steps/step-table.js';
import type { Walk } from '../../../src/lab/steps/walk.js';
import { isCurve } from '../../../src/raster/curve/curve.js';
import type { GridListener } from '../grid/grid-gestures.js';
import '../grid/pixel-grid.js';
import type { GridScene } from '../grid/pixel-grid.js';
import './my-notes.js';
import { aloneButton, checkbox, select } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { board, boardStyles } from './board.js';
import { explanation, explanationStyles } from './explanation.js';
import { nearAfter, viewAround } from './following-view.js';
import { lensStyles } from './pixel-lens.js';
import { RowTable, rowTableStyles } from './row-table.js';
import { TableCopier } from './table-copier.js';
import { Transport, transportStyles, type Reel } from './transport.js';
import { roomyDesk, workingStyles } from './working.js';

/** One algorithm, step by step: the grid, the arithmetic, the pseudocode and the table, all tied together. */
@customElement('jaggies-lab-steps')
export class StepsRegion extends LabElement implements Reel {
  static override styles = [
    LabElement.styles,
    workingStyles,
    rowTableStyles,
    transportStyles,
    lensStyles,
    boardStyles,
    explanationStyles,
  ];

  @state() private notesOpen = false;
  private readonly copier = new TableCopier(this);
  private readonly table = new RowTable(this);
  private readonly transport = new Transport(this, this);
  private readonly currentRow = computed(() =>
    Math.min(this.lab.state.value.row ?? this.walk.firstRow, this.walk.steps.length - 1),
  );
  private readonly layers = computed(() => {
    const pixels = this.lab.pixels(this.walk.algorithm.id);
    return [
      { pixels, opacity: 0.13 },
      {
        pixels: this.walk.inkedBy(this.currentRow.value, pixels),
        opacity: this.walk.algorithm.antialiased ? 1 : 0.7,
      },
    ];
  });

  private get walk(): Walk {
    return this.lab.walk.value;
  }

  get beat(): number {
    return this.walk.beatOf(this.currentRow.value);
  }

  get beatCount(): number {
    return this.walk.beatCount;
  }

  show(beat: number): void {
    this.goTo(this.walk.rowOn(beat, this.currentRow.value));
  }

  private goTo(row: number): void {
    this.lab.change({ row, near: nearAfter(this.lab, this.walk.steps[row]) });
  }

  private readonly listener: GridListener = {
    view: (near) => this.lab.change({ near }),
    hover: (pixel) => (this.lab.hover.value = pixel),
    pick: (pixel) => {
      const row = this.walk.rowAt(pixel);
      if (row !== undefined) this.lab.change({ row });
    },
  };

  private scene(row: number): GridScene {
    const { lab, walk } = this;
    const { shape, y, ideal } = lab.state.value;
    const step = walk.steps[row];
    return {
      name: `The walk of ${walk.algorithm.name}`,
      view: viewAround(lab, step),
      yUp: y === 'up',
      layers: this.layers.value,
      outline: ideal === 'on' ? { shape, ideal: lab.ideal.value } : undefined,
      marks: walk.marks(row),
      hover: lab.hover.value,
      cursorStart: step,
    };
  }

  private tabulation(row: number): TemplateResult {
    const { lab, walk, beat } = this;
    const { lesson, steps, mirrorColumns } = walk;
    const mirrored = lab.state.value.table === 'mirrors' && mirrorColumns.length > 0;
    const columns = mirrored ? mirrorColumns : lesson.columns;
    const hovered = lab.hover.value && walk.rowAt(lab.hover.value);
    return html`<div class="tabulation">
      ${this.table.render({
        name: 'Table of the walk',
        columns,
        count: steps.length,
        current: row,
        classOf: (other) =>
          `${other === hovered ? 'lit' : ''} ${['', 'with', 'later'][Math.sign(walk.beatOf(other) - beat) + 1]}`,
        pick: (other) => this.goTo(other),
        hover: (other) => (lab.hover.value = other === undefined ? undefined : steps[other]),
      })}
      <div class="row">
        ${mirrorColumns.length > 0 ? checkbox(lesson.mirrors === 8 ? 'All octants' : 'All quadrants', mirrored, (on) => lab.change({ table: on ? 'mirrors' : 'walk' })) : nothing}
        ${this.copier.render(() => tabulate(columns, steps.length))}
      </div>
    </div>`;
  }

  private desk(row: number): TemplateResult {
    const { lab } = this;
    const { only, text } = lab.state.value;
    const scene = this.scene(row);
    return html`<div
      class="desk ${only === 'steps' || text === 'large' ? roomyDesk(lab.state.value, lab.wholeView.value) : ''}"
    >
      ${board(lab, scene, this.listener, row)}${explanation(lab, scene, this.listener, row, this.transport.playing)}${this.tabulation(row)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const row = this.currentRow.value;
    return html`<section
      aria-label="Steps"
      @keydown=${(event: KeyboardEvent) => row >= 0 && this.transport.onKey(event)}
    >
      <div class="row">
        <h2>Steps</h2>
        <span class="muted">of</span>
        ${select('Method to follow', lab.algorithms.value, lab.traced.value.id, (id) => lab.trace(id))}
        ${row < 0 ? html`<span class="spacer"></span>` : this.transport.render()}
        <button
          class="quiet compact"
          ?hidden=${isCurve(lab.shape.value)}
          aria-expanded=${this.notesOpen}
          @click=${() => (this.notesOpen = !this.notesOpen)}
        >
          My notes say…
        </button>
        ${aloneButton(lab, 'steps')}
      </div>
      ${this.notesOpen && !isCurve(lab.shape.value) ? html`<jaggies-lab-notes .lab=${lab}></jaggies-lab-notes>` : nothing}
      ${
        row < 0
          ? html`<p class="muted">
              This algorithm takes no step on so small a shape. Make the shape larger.
            </p>`
          : this.desk(row)
      }
    </section>`;
  }
}
