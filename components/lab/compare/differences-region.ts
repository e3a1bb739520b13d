import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { measure, shadeError, type Measures } from '../../../src/lab/comparison/measures.js';
import { countOperations, type Operations } from '../../../src/lab/comparison/operations.js';
import type { Algorithm } from '../../../src/raster/algorithm.js';
import { select } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { verdict, verdictStyles } from './verdict.js';

interface Measured extends Measures {
  readonly shadeError: number;
  readonly operations: Operations;
}

const counted =
  (kind: Exclude<keyof Operations, 'isLeast'>) =>
  ({ operations }: Measured): string =>
    `${operations.isLeast ? '≥ ' : ''}${operations[kind].toLocaleString('en')}`;

const COLUMNS: readonly [heading: string, cell: (measured: Measured) => string][] = [
  ['Pixels', ({ count }) => count.toLocaleString('en')],
  ['Gaps', ({ gaps }) => String(gaps)],
  ['Greatest error', ({ greatestError }) => greatestError.toFixed(2)],
  ['Mean error', ({ meanError }) => meanError.toFixed(2)],
  ['Shade error', ({ shadeError }) => `${Math.round(shadeError * 100)} %`],
  ['Ink per length', ({ inkPerLength }) => inkPerLength.toFixed(2)],
  ['Additions', counted('additions')],
  ['Multiplications', counted('multiplications')],
  ['Roots', counted('roots')],
];

/** Measuring waits for a drag to rest this long. */
const REST_MS = 150;

/** Says which algorithms agree, and measures each. */
@customElement('jaggies-lab-differences')
export class DifferencesRegion extends LabElement {
  static override styles = [
    LabElement.styles,
    verdictStyles,
    css`
      tr > :nth-child(-n + 2) {
        text-align: left;
      }
      tbody th {
        font-weight: 600;
      }
      tbody tr + tr > * {
        border-top: 1px solid var(--line);
      }
      p.muted {
        max-width: 75em;
      }
    `,
  ];

  private readonly measured = new Map<string, Measured>();
  /** The shape and options that `measured` is for. */
  private measuredFor: readonly unknown[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  private measureOne(id: string): void {
    const { lab } = this;
    const { shape, options } = lab.state.value;
    const pixels = lab.pixels(id);
    this.measured.set(id, {
      ...measure(shape, pixels, options),
      shadeError: shadeError(pixels, lab.pixels('area-box')),
      operations: countOperations(shape, id, options, lab.walkOf(id).steps),
    });
    this.requestUpdate();
  }

  /** Forgets them when the shape or an option has changed. */
  private measures(): ReadonlyMap<string, Measured> {
    const now = [this.lab.shape.value, this.lab.options.value];
    if (now.some((part, index) => part !== this.measuredFor[index])) this.measured.clear();
    this.measuredFor = now;
    return this.measured;
  }

  /** One algorithm a turn, so that the page answers in between. */
  protected override updated(): void {
    clearTimeout(this.timer);
    const next = this.lab.algorithms.value.find(({ id }) => !this.measured.has(id));
    if (next && this.isConnected)
      this.timer = setTimeout(() => this.measureOne(next.id), this.measured.size === 0 ? REST_MS : 0);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  private agreements(): string[] {
    const groups: Algorithm[][] = [];
    for (const algorithm of this.lab.algorithms.value) {
      const group = groups.find(([first]) => this.lab.agree(first.id, algorithm.id));
      if (group) group.push(algorithm);
      else groups.push([algorithm]);
    }
    const list = new Intl.ListFormat('en-GB');
    return groups
      .filter((group) => group.length > 1)
      .map((group) => `${list.format(group.map(({ name }) => name))} give the same pixels.`);
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const algorithms = lab.algorithms.value;
    const measures = this.measures();
    const row = ({ id, name }: Algorithm): TemplateResult => {
      const measured = measures.get(id);
      return html`<tr>
        <th scope="row">${name}</th>
        <td>${verdict(lab, id, false)}</td>
        ${COLUMNS.map(([, cell]) => html`<td>${measured ? cell(measured) : '…'}</td>`)}
      </tr>`;
    };
    const agreements = this.agreements();
    return html`<section aria-label="Differences">
      <div class="row">
        <h2>Differences</h2>
        <span class="muted">from</span>
        ${select('Reference', algorithms, lab.against.value.id, (against) => lab.change({ against }))}
      </div>
      ${agreements.length > 0 ? html`<p class="note">${agreements.join(' ')}</p>` : nothing}
      <div class="scroller" tabindex="0" role="group" aria-label="Measures">
        <table>
          <thead>
            <tr>
              <th scope="col">Method</th>
              <th scope="col">Result</th>
              ${COLUMNS.map(([heading]) => html`<th scope="col">${heading}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${algorithms.map(row)}
          </tbody>
        </table>
      </div>
      <p class="muted">
        <b>Error</b> is the distance in pixels from an inked pixel’s centre to the ideal shape; the mean is
        weighted by coverage. <b>Shade error</b> is the ink that is missing or spare, against the area that
        the true stroke covers. <b>Ink per length</b> is the stroke’s width when its brightness is right.
        <b>Additions</b>, <b>multiplications</b> and <b>roots</b> are those in the loop of the pseudocode,
        over the steps of the walk; a sine counts as a root.
      </p>
    </section>`;
  }
}
