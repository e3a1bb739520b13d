import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { TriangleAlert, X } from 'lucide';
import { perform } from '../../src/editor/core/actions.js';
import { notice, type Notice, type Offer } from '../../src/editor/core/notices.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';

const INFO_MS = 6000;

@customElement('jaggies-notice-toast')
export class NoticeToast extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        --control: 24px;
        display: flex;
        justify-content: center;
        min-height: 0;
      }
      .toast {
        display: flex;
        align-items: safe center;
        gap: 10px;
        max-width: 900px;
        min-height: var(--status-height);
        padding: 0 2px 0 12px;
        border: 1px solid var(--tone, var(--accent));
        border-radius: var(--radius);
        background: var(--raised);
        box-shadow: var(--shadow);
        overflow: hidden auto;
        scrollbar-width: thin;
        overflow-wrap: anywhere;
        white-space: pre-line;
      }
      .toast.warning {
        --tone: var(--warning);
      }
      .toast.error {
        --tone: var(--danger);
        color: inherit;
      }
      .toast > svg {
        color: var(--tone);
      }
      .row {
        gap: 0 8px;
      }
      @media (min-width: 721px) {
        .row {
          flex-wrap: nowrap;
        }
      }
      [role='alert'] {
        padding: 2px 0;
      }
      button,
      .toast.scrolls {
        pointer-events: auto;
      }
    `,
  ];

  private dismiss(shown: Notice): void {
    if (notice(this.editor).peek() === shown) notice(this.editor).value = undefined;
  }

  protected override updated(): void {
    const toast = this.renderRoot.querySelector('.toast');
    // Clicks pass through it, unless it must be scrolled.
    toast?.classList.toggle('scrolls', toast.scrollHeight > toast.clientHeight);
    const shown = notice(this.editor).peek();
    if (shown?.tone === 'info' && !shown.offers) setTimeout(() => this.dismiss(shown), INFO_MS);
  }

  protected override render(): TemplateResult {
    const shown = notice(this.editor).value;
    if (!shown) return html`${nothing}`;
    const button = ({ label, run }: Offer, index: number): TemplateResult => {
      const take = (): void => {
        this.dismiss(shown);
        void perform(this.editor, run);
      };
      return html`<button class=${index === 0 ? 'primary' : ''} @click=${take}>${label}</button>`;
    };
    return html`<div class="toast ${shown.tone}">
      ${shown.tone === 'info' ? nothing : icon(TriangleAlert)}
      <div class="row"><span role="alert">${shown.text}</span>${shown.offers?.map(button)}</div>
      <button class="icon" aria-label="Dismiss" @click=${() => this.dismiss(shown)}>${icon(X)}</button>
    </div>`;
  }
}
