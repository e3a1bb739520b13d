import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ChevronDown, ChevronRight } from 'lucide';
import { preference } from '../../../src/editor/core/editor.js';
import { controls } from '../controls.js';
import { EditorElement } from '../editor-element.js';
import { icon } from '../icon.js';

const foldedPanels = preference<readonly string[]>('folded-panels', [], Array.isArray);

/** A region of the sidebar that folds. Its content is in the page only while it is open, and scrolls if it must. */
@customElement('jaggies-panel')
export class Panel extends EditorElement {
  static override styles = [
    controls,
    css`
      :host,
      section,
      .content {
        display: flex;
        flex: auto;
        flex-direction: column;
        min-height: 0;
      }
      :host {
        flex: none;
      }
      .bar {
        --control: 26px;
        display: flex;
        flex: none;
        align-items: center;
        height: var(--panel-bar, 32px);
        padding-right: 8px;
      }
      h2 {
        flex: 1;
        margin: 0;
        font: inherit;
        font-weight: 600;
      }
      h2 > * {
        justify-content: start;
        width: 100%;
        padding: 0 12px;
      }
      h2 > button {
        height: var(--panel-bar, 32px);
        padding: 0 8px;
        border-radius: 0;
        outline-offset: -2px;
      }
      h2 > button:hover {
        background-image: none;
        color: var(--accent);
      }
      .bar[hidden] + .content {
        padding-top: 8px;
      }
      .content {
        padding: 2px 12px 8px;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
    `,
  ];

  @property() heading = '';
  @property({ attribute: false }) content: () => unknown = () => undefined;
  /** Buttons beside the heading, which stay when it is folded. */
  @property({ attribute: false }) actions: (() => unknown) | undefined;
  /** It does not fold: a tab chooses it instead. */
  @property({ type: Boolean }) alwaysOpen = false;

  protected override render(): TemplateResult {
    const folded = foldedPanels(this.editor);
    const open = this.alwaysOpen || !folded.value.includes(this.heading);
    const toggle = (): void => {
      folded.value = open
        ? [...folded.value, this.heading]
        : folded.value.filter((name) => name !== this.heading);
    };
    const title = this.alwaysOpen
      ? html`<span>${this.heading}</span>`
      : html`<button class="quiet" aria-expanded=${open} @click=${toggle}>
          ${icon(open ? ChevronDown : ChevronRight)}${this.heading}
        </button>`;
    this.toggleAttribute('open', open);
    return html`<section aria-label=${this.heading}>
      <div class="bar" ?hidden=${this.alwaysOpen && !this.actions}>
        <h2>${title}</h2>
        ${this.actions?.()}
      </div>
      ${open ? html`<div class="content">${this.content()}</div>` : undefined}
    </section>`;
  }
}
