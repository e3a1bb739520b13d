import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { DialogElement, type DialogParts } from '../base/dialog-element.js';
import { examples, openExample } from './examples.js';

@customElement('jaggies-examples-dialog')
export default class ExamplesDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 660px;
      }
      .cards {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
        gap: 10px;
      }
      .cards button {
        flex-direction: column;
        gap: 0;
        padding: 0 0 10px;
        overflow: hidden;
      }
      img {
        width: 100%;
        height: 128px;
        margin-bottom: 8px;
        object-fit: cover;
        image-rendering: pixelated;
        background: #e0e0e4;
      }
      img.walk-cycle {
        object-fit: contain;
      }
    `,
  ];

  protected override parts(): DialogParts {
    const cards = examples.map(
      ({ id, name, note }) =>
        html`<button type="button" @click=${() => this.attempt(() => openExample(this.editor, id))}>
          <img class=${id} src="examples/${id}.png" alt="" /> <strong>${name}</strong>
          <span class="muted">${note}</span>
        </button>`,
    );
    return {
      heading: 'Example pictures',
      body: html`<div class="cards">${cards}</div>
        <p class="muted">
          Each opens as a copy of your own, with its history: undo to see how it was made.
        </p>`,
    };
  }
}
