import { html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { firstColor } from '../../src/editor/drawing/colors.js';
import { messageOf, notify } from '../../src/editor/core/notices.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { panelsHidden, sheetOpen } from '../base/panels/panel-state.js';
import { onPhone } from '../base/window-shape.js';
import '../canvas/canvas-prompt.js';
import '../canvas/canvas-view.js';
import { swatchStyles, tint } from '../color/swatch.js';
import '../timeline/timeline.js';
import { labShown } from '../base/lab-place.js';
import '../pictures/storage-banner.js';
import { barControls } from '../tables/bar-controls.js';
import { overlays } from '../tables/overlays.js';
import { panels } from '../tables/panels.js';
import '../tools/options-bar.js';
import '../tools/tool-bar.js';
import { appStyles } from './app-styles.js';
import './header.js';
import './notice-toast.js';
import './sidebar.js';
import './status-bar.js';

/** Lays the page out. */
@customElement('jaggies-app')
export class JaggiesApp extends EditorElement {
  static override styles = [controls, swatchStyles, appStyles];

  private lab(): TemplateResult {
    import('../lab/lab-view.js').catch((error) => {
      labShown.value = false;
      notify(this.editor, `The Lab could not be loaded. ${messageOf(error)}`, 'error');
    });
    return html`<main class="lab">
      <jaggies-lab-view .editor=${this.editor}></jaggies-lab-view>
      <div class="messages"><jaggies-notice-toast .editor=${this.editor}></jaggies-notice-toast></div>
    </main>`;
  }

  private sheetToggle(): TemplateResult {
    const open = sheetOpen(this.editor);
    return html`<button
      class="quiet panels-toggle"
      aria-pressed=${open.value}
      @click=${() => (open.value = !open.value)}
    >
      <span class="swatch" .style=${tint(firstColor(this.editor).value)}></span>Panels
    </button>`;
  }

  private draw(): TemplateResult {
    const { editor } = this;
    const classes = {
      bare: panelsHidden(editor).value,
      'sheet-closed': onPhone.value && !sheetOpen(editor).value,
    };
    return html`
      <jaggies-storage-banner .editor=${editor}></jaggies-storage-banner>
      <main class=${classMap(classes)}>
        <jaggies-tool-bar .editor=${editor}></jaggies-tool-bar>
        <jaggies-options-bar .editor=${editor} .barControls=${barControls}></jaggies-options-bar>
        <jaggies-canvas-view .editor=${editor} .overlays=${overlays}></jaggies-canvas-view>
        <div class="messages">
          <jaggies-notice-toast .editor=${editor}></jaggies-notice-toast>
          <jaggies-canvas-prompt .editor=${editor}></jaggies-canvas-prompt>
        </div>
        <jaggies-timeline .editor=${editor}></jaggies-timeline>
        ${onPhone.value ? this.sheetToggle() : nothing}
        <jaggies-sidebar .editor=${editor} .panels=${panels}></jaggies-sidebar>
      </main>
      <jaggies-status-bar .editor=${editor}></jaggies-status-bar>
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <jaggies-header .editor=${this.editor}></jaggies-header>
      ${labShown.value ? this.lab() : this.draw()}
    `;
  }
}
