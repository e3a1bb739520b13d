import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { Footprints, ImagePlus } from 'lucide';
import type { GridView } from '../../../src/lab/grid/grid-view.js';
import { formatShape } from '../../../src/lab/state/shape-text.js';
import type { Algorithm } from '../../../src/raster/algorithm.js';
import { icon } from '../../base/icon.js';
import type { GridListener } from '../grid/grid-gestures.js';
import '../grid/pixel-grid.js';
import type { GridScene } from '../grid/pixel-grid.js';
import { aloneButton, checkbox, iconButton, zoomButtons } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { verdict, verdictStyles } from './verdict.js';

/** The chosen algorithms side by side, under one zoom and pan. */
@customElement('jaggies-lab-compare')
export class CompareRegion extends LabElement {
  static override styles = [
    LabElement.styles,
    verdictStyles,
    css`
      .row {
        column-gap: 1em;
      }
      .panes {
        display: grid;
        flex: 1;
        grid-template-columns: repeat(auto-fit, minmax(min(19em, 100%), 1fr));
        gap: 0.6em 1.2em;
      }
      figure {
        display: grid;
        grid-template:
          auto minmax(var(--least, clamp(17em, min(50vh - 16em, 32cqw), 32em)), 1fr)
          auto / minmax(0, 1fr);
        gap: 2px;
      }
      .tall {
        --least: clamp(22em, min(50vh - 16em, 32cqw), 32em);
      }
      .many:not(.tall) {
        --least: 13em;
      }
      .many.tall {
        --least: 18em;
      }
      figcaption {
        display: flex;
        align-items: center;
        gap: 2px;
      }
      .title {
        display: flex;
        flex: 1;
        flex-wrap: wrap;
        gap: 0 0.7em;
      }
      .many .title {
        flex-direction: column;
      }
      .readout {
        min-height: 1.4em;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  @property({ attribute: false }) send: ((id: string) => void) | undefined;

  private get view(): GridView {
    return this.lab.state.value.view ?? this.lab.wholeView.value;
  }

  private listener(id: string): GridListener {
    const { lab } = this;
    return {
      view: (view) => lab.change({ view }),
      hover: (pixel) => (lab.hover.value = pixel),
      // The view stays put while a handle is dragged.
      reshape: (shape) =>
        formatShape(shape) === formatShape(lab.shape.value) || lab.setShape(shape, { view: this.view }),
      pick(pixel) {
        const row = lab.walkOf(id).rowAt(pixel);
        if (row !== undefined) lab.change({ traced: id, row });
      },
    };
  }

  private readout({ id, description }: Algorithm): string {
    const { lab } = this;
    const at = lab.hover.value;
    if (!at) return description;
    const distance = Math.abs(lab.ideal.value.distance(at.x, at.y));
    return `(${at.x}, ${at.y}) · coverage ${lab.coverageAt(id, at).toFixed(2)} · ${distance.toFixed(2)} px from the ideal`;
  }

  private pane(algorithm: Algorithm): TemplateResult {
    const { lab, send } = this;
    const { id, name, antialiased, description } = algorithm;
    const { shape, y, ideal, marks } = lab.state.value;
    const pixels = lab.pixels(id);
    const against = lab.against.value;
    const scene: GridScene = {
      name: `Pixels by ${name}`,
      view: this.view,
      yUp: y === 'up',
      layers: [{ pixels }],
      outline: ideal === 'on' ? { shape, ideal: lab.ideal.value } : undefined,
      numbered: antialiased ? pixels : undefined,
      differing:
        marks === 'on' && id !== against.id
          ? { points: lab.differing(id), subtle: antialiased || against.antialiased }
          : undefined,
      handles: lab.handles.value,
      hover: lab.hover.value,
      cursorStart: lab.state.value.view ?? lab.handles.value.at(-1)?.at,
    };
    return html`<figure>
      <figcaption>
        <span class="title"><b>${name}</b>${verdict(lab, id, true)}</span>
        <button
          class="icon"
          aria-label=${`Walk through ${name}`}
          title=${`Walk through ${name}`}
          aria-pressed=${lab.traced.value === algorithm}
          @click=${() => this.walkThrough(id)}
        >
          ${icon(Footprints)}
        </button>
        ${send ? iconButton(`Send ${name} to the picture`, ImagePlus, () => send(id)) : nothing}
      </figcaption>
      <jaggies-pixel-grid .scene=${scene} .listener=${this.listener(id)}></jaggies-pixel-grid>
      <p class="readout ellipsis ${lab.hover.value ? '' : 'muted'}" title=${description}>
        ${this.readout(algorithm)}
      </p>
    </figure>`;
  }

  private walkThrough(id: string): void {
    this.lab.trace(id);
    if (this.lab.state.value.only === 'compare') this.lab.change({ only: 'steps' });
    this.nextElementSibling?.scrollIntoView({ block: 'nearest' });
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const { y, ideal, marks } = lab.state.value;
    const algorithms = lab.algorithms.value;
    return html`<section aria-label="Compare">
      <div class="row">
        <h2>Compare</h2>
        <span class="spacer"></span>
        ${checkbox('Ideal shape', ideal === 'on', (on) => lab.change({ ideal: on ? 'on' : 'off' }))}
        ${checkbox('Mark what differs', marks === 'on', (on) => lab.change({ marks: on ? 'on' : 'off' }))}
        ${checkbox('y axis up', y === 'up', (on) => lab.change({ y: on ? 'up' : 'down' }))}
        <span class="cluster">
          ${zoomButtons(
            this.view,
            (view) => lab.change({ view }),
            () => lab.change({ view: undefined }),
          )}
          ${aloneButton(lab, 'compare')}
        </span>
      </div>
      <div
        class="panes ${algorithms.length > 3 ? 'many' : ''} ${algorithms[0].kind === 'line' ? '' : 'tall'}"
      >
        ${repeat(
          algorithms,
          ({ id }) => id,
          (algorithm) => this.pane(algorithm),
        )}
      </div>
      <p class="visually-hidden" aria-live="polite">${this.spoken()}</p>
    </section>`;
  }

  /** What the grid with the focus would show under its cursor. */
  private spoken(): string {
    const grids = [...this.renderRoot.querySelectorAll('jaggies-pixel-grid')];
    const focused = this.lab.algorithms.value[grids.indexOf(this.shadowRoot?.activeElement as Element)];
    return focused && this.lab.hover.value ? this.readout(focused) : '';
  }
}
