import { css, html, nothing, type CSSResultGroup } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Question } from '../../src/editor/files/disk.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';

/** Asks which of two ways to go on with a file. */
@customElement('jaggies-question-dialog')
export class QuestionDialog extends DialogElement {
  static override styles: CSSResultGroup = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 580px;
        overflow-wrap: anywhere;
      }
      ul {
        margin: 0;
        padding-left: 18px;
      }
      .row {
        flex-wrap: wrap;
        justify-content: end;
      }
      .row .wide {
        flex: 1 0 auto;
      }
    `,
  ];

  declare question: Question;

  protected override firstUpdated(): void {
    super.firstUpdated();
    if (!this.question.isRisky) this.renderRoot.querySelector<HTMLElement>('.primary')?.focus();
  }

  protected override parts(): DialogParts {
    const { heading, text, details = [], main, other } = this.question;
    return {
      heading,
      body: html`<p>${text}</p>
        ${
          details.length > 0
            ? html`<ul>
                ${details.map((detail) => html`<li>${detail}</li>`)}
              </ul>`
            : nothing
        }`,
      aside: html`<button type="button" @click=${() => this.attempt(other.run)}>${other.label}</button>`,
      action: main,
    };
  }
}
