import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { examples, openExample } from './examples.js';

const PREVIEW_HEIGHT = 128;

/** Makes each pixel of a preview a whole number of device pixels. */
function enlarge({ target }: Event): void {
  const image = target as HTMLImageElement;
  const scale = Math.floor((PREVIEW_HEIGHT * devicePixelRatio) / image.naturalHeight);
  image.style.height = `${(image.naturalHeight * scale) / devicePixelRatio}px`;
}

@customElement('jaggies-examples-dialog')
export default class ExamplesDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 862px;
      }
      .cards {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(258px, 100%), 1fr));
        gap: 10px;
      }
      .cards button {
        flex-direction: column;
        gap: 0;
        padding: 0 0 10px;
        overflow: hidden;
      }
      .preview {
        place-content: center;
        width: 100%;
        height: 144px;
        margin-bottom: 8px;
        border-radius: 0;
      }
      img {
        image-rendering: pixelated;
      }
    `,
  ];

  protected override parts(): DialogParts {
    const cards = examples.map(
      ({ id, name, note }) =>
        html`<button type="button" @click=${() => this.attempt(() => openExample(this.editor, id))}>
          <span class="preview"><img src="examples/${id}.png" alt="" @load=${enlarge} /></span>
          <strong>${name}</strong>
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
