import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LabModel } from '../../src/lab/state/lab-model.js';
import { tokens } from '../base/tokens.js';
import './lab-bench.js';

/** A key that the Lab uses must not also turn a slide or run a shortcut of the page. */
function keepKeys(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element;
  const isTyped =
    target.matches('input, select') || (target.matches('button') && [' ', 'Enter'].includes(event.key));
  if (event.defaultPrevented || (isTyped && event.key !== 'Escape' && event.key !== 'Tab'))
    event.stopPropagation();
}

/** A Lab for any page. It keeps its state to itself, and leaves the page's address, styles and keys alone. */
@customElement('jaggies-lab')
export class EmbeddedLab extends LitElement {
  static override styles = [
    tokens,
    css`
      :host {
        display: block;
        overflow: clip;
        border: 1px solid var(--line);
        border-radius: 8px;
        letter-spacing: normal;
        text-align: left;
        text-indent: 0;
        text-shadow: none;
        text-transform: none;
        white-space: normal;
        word-spacing: normal;
        direction: ltr;
      }
      :host([hidden]) {
        display: none;
      }
      jaggies-lab-bench {
        height: 100%;
      }
    `,
  ];

  /** As in a link: `line:9,18,14,22`. */
  @property() shape: string | null = null;
  /** Ids, parted by commas. */
  @property() algorithms: string | null = null;
  /** Any other parameters of a link, such as `section=practice&width=3`. */
  @property() settings: string | null = null;

  private readonly lab = new LabModel();

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.size === 0) return;
    const query = new URLSearchParams(this.settings ?? '');
    if (this.shape) query.set('shape', this.shape);
    if (this.algorithms) query.set('algorithms', this.algorithms);
    this.lab.open(query.toString());
  }

  protected override render(): TemplateResult {
    return html`<jaggies-lab-bench
      .lab=${this.lab}
      @keydown=${keepKeys}
      @state-change=${(event: Event) => event.stopPropagation()}
    ></jaggies-lab-bench>`;
  }
}
