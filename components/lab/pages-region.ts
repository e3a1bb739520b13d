import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { viewOf } from '../../src/lab/grid/grid-view.js';
import { handlesOf } from '../../src/lab/grid/handles.js';
import { idealOf } from '../../src/lab/grid/ideal.js';
import type { Page, Passage } from '../../src/lab/pages/page.js';
import { pages } from '../../src/lab/pages/pages.js';
import { formatShape } from '../../src/lab/state/shape-text.js';
import './derivation-region.js';
import type { GridListener } from './grid/grid-gestures.js';
import './grid/pixel-grid.js';
import type { GridScene } from './grid/pixel-grid.js';
import { maths, select, zoomButtons } from './lab-controls.js';
import { LabElement } from './lab-element.js';
import { Transport, transportStyles, type Reel } from './steps/transport.js';
import { givenList, workingStyles } from './steps/working.js';

const STAGES = { id: '', name: 'From y = mx + b to Bresenham' };

const passageView = ([heading, prose, ...sums]: Passage): TemplateResult =>
  html`<div>
    <h3>${maths(heading)}</h3>
    <p>${maths(prose)} ${sums.map((sum) => html`<span class="sum">${maths(sum)}</span>`)}</p>
  </div>`;

/** The derivations and the short pages, each on the Lab's own shape. */
@customElement('jaggies-lab-pages')
export class PagesRegion extends LabElement implements Reel {
  static override styles = [
    LabElement.styles,
    workingStyles,
    transportStyles,
    css`
      :host {
        display: grid;
        grid-template: auto 1fr / minmax(0, 1fr);
      }
      .chooser {
        padding: 0.7em 1.2em 0;
        font-weight: 600;
      }
      .desk {
        grid-template: 'grid working' minmax(22em, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
      }
      .remarks {
        gap: 0.8em;
      }
      @container (max-width: 42em) {
        .desk {
          grid-template: 'grid' 20em 'working' auto / minmax(0, 1fr);
        }
      }
    `,
  ];

  beatCount = 1;
  private readonly transport = new Transport(this, this);

  get beat(): number {
    return Math.min(this.lab.state.value.row ?? 1, this.beatCount - 1);
  }

  show(row: number): void {
    this.lab.change({ row });
  }

  private pageView(page: Page): TemplateResult {
    const { lab } = this;
    const { shape: asked, row = 1, stage, near, y } = lab.state.value;
    const choice = Math.min(stage, (page.choices?.length ?? 1) - 1);
    const {
      shape,
      pixels,
      backdrop = [],
      marks,
      given,
      passages,
      stepCount,
      fixed,
    } = page.content(asked, row, choice);
    this.beatCount = stepCount ?? 1;
    const ideal = idealOf(shape);
    const scene: GridScene = {
      name: page.name,
      view: near ?? viewOf(ideal.box),
      yUp: y === 'up',
      layers: [
        { pixels: backdrop, opacity: 0.1 },
        { pixels, opacity: 0.45 },
      ],
      outline: { shape, ideal },
      marks,
      handles: fixed ? [] : handlesOf(shape),
    };
    const listener: GridListener = {
      view: (view) => lab.change({ near: view }),
      hover: () => undefined,
      reshape: (moved) => lab.setShape(moved, { near: scene.view, row }),
    };
    return html`<section
      aria-label=${page.name}
      @keydown=${(event: KeyboardEvent) => this.transport.onKey(event)}
    >
      <div class="row">
        ${page.choices?.map((name, at) => html`<button aria-pressed=${at === choice} @click=${() => lab.change({ stage: at })}>${name}</button>`)}
        ${stepCount ? this.transport.render() : nothing}
      </div>
      <div class="desk">
        <div class="board">
          <jaggies-pixel-grid .scene=${scene} .listener=${listener}></jaggies-pixel-grid>
          <div class="row">
            <p class="spacer muted">
              ${formatShape(shape) === formatShape(asked) ? '' : `This page needs another shape, and uses ${formatShape(shape)}.`}
            </p>
            ${zoomButtons(scene.view, listener.view, () => listener.view(undefined))}
          </div>
        </div>
        <div class="working">
          ${givenList(given)}
          <div class="remarks">${passages.map(passageView)}</div>
        </div>
      </div>
    </section>`;
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const page = pages.find(({ id }) => id === lab.state.value.page);
    const choose = (id: string): void => lab.change({ page: id, stage: 0, row: undefined, near: undefined });
    return html`<div class="chooser">
        ${lab.state.value.tabs === 'on' ? select('Derivation', [STAGES, ...pages], page?.id ?? STAGES.id, choose) : nothing}
      </div>
      ${page ? this.pageView(page) : html`<jaggies-lab-derivation .lab=${lab}></jaggies-lab-derivation>`}`;
  }
}
