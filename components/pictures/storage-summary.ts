import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { PictureSummary } from '../../src/editor/core/shelf.js';
import { countOf } from '../../src/editor/files/backups.js';
import { byteText } from '../base/byte-text.js';
import { controls } from '../base/controls.js';
import { SignalElement } from '../base/signal-element.js';
import { askToPersist, persistent } from './guard-work.js';
import { standingRisks } from './storage-risks.js';

/** How much is stored, and whether the browser has promised to keep it. */
@customElement('jaggies-storage-summary')
export class StorageSummary extends SignalElement {
  static override styles = [
    controls,
    css`
      button {
        min-height: 24px;
        padding: 0;
        border: 0;
        color: var(--accent);
        text-decoration: underline;
      }
    `,
  ];

  @property({ attribute: false }) pictures: readonly PictureSummary[] = [];
  @state() private room: number | undefined;
  @state() private askedAgain = false;

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('pictures')) return;
    navigator.storage?.estimate?.().then(
      ({ quota = 0, usage = 0 }) => (this.room = Math.max(0, quota - usage)),
      () => undefined,
    );
  }

  protected override render(): TemplateResult {
    const bytes = this.pictures.reduce((sum, picture) => sum + picture.bytes, 0);
    const ask = (): unknown => askToPersist().then(() => (this.askedAgain = true));
    const refused = this.askedAgain
      ? 'The browser would not promise to keep them, so keep a backup.'
      : html`The browser may clear them when space runs low.
          <button class="quiet" @click=${ask}>Ask it not to</button>`;
    return html`<div>
        ${countOf(this.pictures.length)} in this browser, about
        ${byteText(bytes)}${this.room === undefined ? nothing : `; room for ${byteText(this.room)} more`}.
      </div>
      <div class="muted" role="status">
        ${persistent.value ? 'The browser has promised not to clear them.' : refused}
      </div>
      <div class="muted">${standingRisks()}</div>`;
  }
}
