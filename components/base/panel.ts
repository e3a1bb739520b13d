import { css, html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ChevronDown, ChevronRight } from 'lucide';
import { preference } from '../../src/editor/editor.js';
import { controls } from './controls.js';
import { EditorElement } from './editor-element.js';
import { icon } from './icon.js';

const foldedPanels = preference<readonly string[]>('folded-panels', ['History'], Array.isArray);

/** A region of the sidebar that folds. Its content is in the page only while it is open. */
@customElement('jaggies-panel')
export class Panel extends EditorElement {
  static override styles = [
    controls,
    css`
      section {
        border-bottom: 1px solid var(--line);
      }
      h2 {
        margin: 0;
        font: inherit;
        font-weight: 600;
      }
      h2 button {
        justify-content: start;
        width: 100%;
        height: 32px;
        padding: 0 8px;
        border-radius: 0;
        outline-offset: -2px;
      }
      .content {
        padding: 0 12px 12px;
      }
    `,
  ];

  @property() heading = '';
  @property({ attribute: false }) content: () => unknown = () => undefined;

  protected override render(): TemplateResult {
    const folded = foldedPanels(this.editor);
    const open = !folded.value.includes(this.heading);
    const toggle = (): void => {
      folded.value = open
        ? [...folded.value, this.heading]
        : folded.value.filter((name) => name !== this.heading);
    };
    return html`<section aria-label=${this.heading}>
      <h2>
        <button class="quiet" aria-expanded=${open} @click=${toggle}>
          ${icon(open ? ChevronDown : ChevronRight)}${this.heading}
        </button>
      </h2>
      ${open ? html`<div class="content">${this.content()}</div>` : undefined}
    </section>`;
  }
}
