import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';

/** Covers the page while files are dragged over it, and shows what dropping them will do. */
@customElement('jaggies-drop-zones')
export class DropZones extends LitElement {
  static override styles = css`
    :host {
      position: fixed;
      inset: 0;
      z-index: 10;
      display: grid;
      grid-template-rows: 3fr 1fr;
      gap: 16px;
      padding: 24px;
      background: #0006;
    }
    div {
      display: grid;
      place-content: center;
      gap: 4px;
      padding: 16px;
      border: 2px dashed var(--control-line);
      border-radius: 12px;
      background: var(--surface);
      text-align: center;
      opacity: 0.94;
    }
    .aimed {
      border-color: var(--accent);
      background: var(--accent-soft);
    }
    strong {
      font-size: 18px;
    }
  `;

  @property() aim = 'picture';

  protected override render(): TemplateResult {
    const zone = (name: string, title: string, detail: string): TemplateResult =>
      html`<div data-drop=${name} class=${this.aim === name ? 'aimed' : ''}>
        <strong>${title}</strong>${detail}
      </div>`;
    return html`${zone('picture', 'Open as a new picture', 'PNG, BMP, GIF, ICO, SVG, JPEG, WebP, Aseprite, Piskel or Jaggies. A palette file replaces the palette.')}
    ${zone('layer', 'Add as a layer', 'Above the current layer of this picture.')}`;
  }
}
