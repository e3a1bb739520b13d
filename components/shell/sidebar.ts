import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';
import '../base/panel.js';
import '../color/color-panel.js';
import '../compare/compare-panel.js';
import '../frames/preview-panel.js';
import '../history/history-panel.js';
import '../layers/layers-panel.js';

@customElement('jaggies-sidebar')
export class Sidebar extends EditorElement {
  static override styles = css`
    :host {
      overflow-y: auto;
      scrollbar-width: thin;
      background: var(--surface);
    }
  `;

  protected override render(): TemplateResult[] {
    const { editor } = this;
    const panel = (heading: string, content: () => TemplateResult): TemplateResult =>
      html`<jaggies-panel .editor=${editor} heading=${heading} .content=${content}></jaggies-panel>`;
    return [
      panel('Colour', () => html`<jaggies-color-panel .editor=${editor}></jaggies-color-panel>`),
      panel('Compare', () => html`<jaggies-compare-panel .editor=${editor}></jaggies-compare-panel>`),
      panel('Layers', () => html`<jaggies-layers-panel .editor=${editor}></jaggies-layers-panel>`),
      panel('Preview', () => html`<jaggies-preview-panel .editor=${editor}></jaggies-preview-panel>`),
      panel('History', () => html`<jaggies-history-panel .editor=${editor}></jaggies-history-panel>`),
    ];
  }
}
