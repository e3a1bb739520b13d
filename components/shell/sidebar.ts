import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';
import '../base/panel.js';
import '../color/color-panel.js';

@customElement('jaggies-sidebar')
export class Sidebar extends EditorElement {
  static override styles = css`
    :host {
      overflow-y: auto;
      scrollbar-width: thin;
      background: var(--surface);
    }
  `;

  protected override render(): TemplateResult {
    const { editor } = this;
    const panel = (heading: string, content: () => TemplateResult): TemplateResult =>
      html`<jaggies-panel .editor=${editor} heading=${heading} .content=${content}></jaggies-panel>`;
    return html`${panel('Colour', () => html`<jaggies-color-panel .editor=${editor}></jaggies-color-panel>`)}`;
  }
}
