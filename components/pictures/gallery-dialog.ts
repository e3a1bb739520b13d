import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { PictureSummary } from '../../src/editor/library.js';
import { messageOf } from '../../src/editor/notices.js';
import { DialogElement, type DialogParts } from '../base/dialog-element.js';

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

@customElement('jaggies-gallery-dialog')
export default class GalleryDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 480px;
      }
      .picture {
        justify-content: space-between;
        width: 100%;
      }
    `,
  ];

  @state() private pictures: readonly PictureSummary[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.editor.library.list().then(
      (pictures) => (this.pictures = pictures),
      (error: unknown) => (this.problem = messageOf(error)),
    );
  }

  protected override parts(): DialogParts {
    const rows = this.pictures.map(
      ({ id, name, width, height, modified }) =>
        html`<button
          type="button"
          class="quiet picture"
          @click=${() => this.attempt(() => this.editor.library.open(id))}
        >
          <span class="ellipsis">${name}</span>
          <span class="muted">${width} × ${height} · ${dates.format(modified)}</span>
        </button>`,
    );
    return { heading: 'My pictures', body: html`<div>${rows}</div>` };
  }
}
