import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { firstColor } from '../../src/editor/drawing/colors.js';
import { messageOf, notify } from '../../src/editor/core/notices.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { atPhoneWidth } from '../base/phone-width.js';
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
import './header.js';
import './notice-toast.js';
import './sidebar.js';
import './status-bar.js';

/** Lays the page out. */
@customElement('jaggies-app')
export class JaggiesApp extends EditorElement {
  static override styles = [
    controls,
    swatchStyles,
    css`
      :host {
        display: grid;
        grid-template: auto auto minmax(0, 1fr) auto / minmax(0, 1fr);
        height: 100%;
      }
      main {
        display: grid;
        grid-template:
          'tools options panels' auto
          'tools canvas panels' minmax(0, 1fr)
          'tools frames panels' auto
          / auto minmax(0, 1fr) 272px;
      }
      main.lab {
        grid-area: 3 / 1 / 5;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      }
      jaggies-tool-bar {
        grid-area: tools;
      }
      jaggies-options-bar {
        grid-area: options;
      }
      jaggies-canvas-view {
        grid-area: canvas;
      }
      jaggies-timeline {
        grid-area: frames;
      }
      jaggies-sidebar {
        grid-area: panels;
        border-left: 1px solid var(--line);
      }
      button.panels-toggle {
        display: none;
      }
      @media (max-width: 720px) {
        main {
          grid-template:
            'options options' auto
            'canvas canvas' minmax(0, 1fr)
            'panels panels' auto
            'frames frames' auto
            'tools toggle' auto
            / minmax(0, 1fr) auto;
        }
        jaggies-sidebar {
          display: none;
          height: 36dvh;
          border-left: 0;
          border-top: 1px solid var(--line);
        }
        main:has(> [docked]) > jaggies-timeline {
          display: none;
        }
        .panels-open jaggies-sidebar {
          display: block;
        }
        button.panels-toggle {
          grid-area: toggle;
          display: flex;
          border-width: 1px 0 0 1px;
          border-color: var(--line);
          border-radius: 0;
          outline-offset: -2px;
        }
        .swatch {
          width: 20px;
          height: 20px;
        }
      }
    `,
  ];

  /** At phone width the panels are shown only when asked for. */
  @state() private panelsOpen = false;

  private lab(): TemplateResult {
    import('../lab/lab-view.js').catch((error) => {
      labShown.value = false;
      notify(this.editor, `The Lab could not be loaded. ${messageOf(error)}`, 'error');
    });
    return html`<main class="lab"><jaggies-lab-view .editor=${this.editor}></jaggies-lab-view></main>`;
  }

  private draw(): TemplateResult {
    const { editor } = this;
    return html`
      <jaggies-storage-banner .editor=${editor}></jaggies-storage-banner>
      <main class=${this.panelsOpen ? 'panels-open' : ''}>
        <jaggies-tool-bar .editor=${editor}></jaggies-tool-bar>
        <jaggies-options-bar .editor=${editor} .barControls=${barControls}></jaggies-options-bar>
        <jaggies-canvas-view .editor=${editor} .overlays=${overlays}></jaggies-canvas-view>
        <jaggies-timeline .editor=${editor}></jaggies-timeline>
        <button
          class="quiet panels-toggle"
          aria-pressed=${this.panelsOpen}
          @click=${() => (this.panelsOpen = !this.panelsOpen)}
        >
          ${atPhoneWidth.value ? html`<span class="swatch" .style=${tint(firstColor(editor).value)}></span>` : ''}Panels
        </button>
        <jaggies-sidebar .editor=${editor} .panels=${panels}></jaggies-sidebar>
      </main>
      <jaggies-status-bar .editor=${editor}></jaggies-status-bar>
    `;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    return html`
      <jaggies-header .editor=${editor}></jaggies-header>
      ${labShown.value ? this.lab() : this.draw()}
      <jaggies-notice-toast .editor=${editor}></jaggies-notice-toast>
    `;
  }
}
