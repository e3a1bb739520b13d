import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { sameSize, type Size } from '../../src/pixels/rect.js';
import type { Sheet } from '../../src/render/composite.js';
import { drawnSheets, sameSheets } from '../../src/render/drawn-sheets.js';
import { thumbnail } from '../../src/render/thumbnail.js';
import './bitmap.js';

/** A stack of sheets, at most `side` CSS pixels a side. It is drawn again only when their pixels have changed. */
@customElement('jaggies-thumbnail')
export class Thumbnail extends LitElement {
  static override styles = css`
    :host {
      --bitmap-background: repeating-conic-gradient(#e6e6e6 0 25%, #d8d8d8 0 50%) 0 0 / 16px 16px;
      display: grid;
      flex: none;
    }
  `;

  @property({ attribute: false }) size!: Size;
  @property({ attribute: false }) sheets: readonly Sheet[] = [];
  @property({ type: Number }) side = 32;

  private shown: (Size & { readonly sheets: readonly Sheet[] }) | undefined;

  protected override shouldUpdate(changed: PropertyValues): boolean {
    const before = this.shown;
    const now = { width: this.size.width, height: this.size.height, sheets: drawnSheets(this.sheets) };
    this.shown = now;
    return !before || changed.has('side') || !sameSize(before, now) || !sameSheets(before.sheets, now.sheets);
  }

  protected override render(): TemplateResult {
    const image = thumbnail(this.size, this.sheets, Math.floor(this.side * devicePixelRatio));
    return html`<jaggies-bitmap .image=${image} .fit=${this.side}></jaggies-bitmap>`;
  }
}
