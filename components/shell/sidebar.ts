import { computed } from '@preact/signals-core';
import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { headOf } from '../../src/editor/core/actions.js';
import { field, type Editor } from '../../src/editor/core/editor.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import '../base/panel.js';
import { atPhoneWidth } from '../base/phone-width.js';
import { releaseFocus } from '../base/release-focus.js';
import '../color/color-panel.js';
import { paletteActions } from '../color/palette-panel.js';
import '../compare/compare-panel.js';
import '../history/history-panel.js';
import { layerActions } from '../layers/layers-panel.js';

interface PanelParts {
  content(editor: Editor): TemplateResult;
  actions?(editor: Editor): TemplateResult;
}

const PANELS = {
  Colour: { content: (editor) => html`<jaggies-color-panel .editor=${editor}></jaggies-color-panel>` },
  Palette: {
    content: (editor) => html`<jaggies-palette-panel .editor=${editor}></jaggies-palette-panel>`,
    actions: paletteActions,
  },
  Compare: { content: (editor) => html`<jaggies-compare-panel .editor=${editor}></jaggies-compare-panel>` },
  Layers: {
    content: (editor) => html`<jaggies-layers-panel .editor=${editor}></jaggies-layers-panel>`,
    actions: layerActions,
  },
  History: { content: (editor) => html`<jaggies-history-panel .editor=${editor}></jaggies-history-panel>` },
} satisfies Record<string, PanelParts>;

type PanelName = keyof typeof PANELS;

/** How many layers stay in view, at the cost of the panels above. */
const layerRows = field((editor) => computed(() => Math.min(3, headOf(editor).picture.layers.length)));

/** The panels: in a column whose upper part scrolls, so that Layers stays in view, or at phone width one at a time. */
@customElement('jaggies-sidebar')
export class Sidebar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        min-height: 0;
        background: var(--surface);
      }
      .panels {
        display: flex;
        flex-direction: column;
        height: 100%;
      }
      .upper {
        min-height: 0;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
      jaggies-panel:not(:first-child) {
        border-top: 1px solid var(--line);
      }
      [heading='Layers'][open] {
        flex: 1 0 min(var(--panel-bar, 32px) + 42px + var(--rows) * 36px, 28%);
      }
      [heading='History'][open] {
        max-height: 36%;
      }
      @media (max-height: 790px) {
        :host {
          --panel-bar: 26px;
          --picker-height: 105px;
        }
      }
      .tabs {
        display: flex;
        flex: none;
        padding: 4px;
      }
      .tabs button {
        flex: auto;
        padding: 0;
      }
      .panels > .tabs + jaggies-panel {
        flex: 1 1 0;
        max-height: none;
      }
    `,
  ];

  @state() private tab: PanelName = 'Palette';

  private panel(name: PanelName): TemplateResult {
    const { editor } = this;
    const { content, actions }: PanelParts = PANELS[name];
    return html`<jaggies-panel
      heading=${name}
      .editor=${editor}
      .content=${() => content(editor)}
      .actions=${() => actions?.(editor)}
      .alwaysOpen=${atPhoneWidth.value}
    ></jaggies-panel>`;
  }

  private sheet(): TemplateResult {
    const tab = (name: PanelName): TemplateResult =>
      html`<button class="quiet" aria-pressed=${name === this.tab} @click=${() => (this.tab = name)}>
        ${name}
      </button>`;
    return html`<div class="tabs" role="group" aria-label="Panel to show">
        ${(Object.keys(PANELS) as PanelName[]).map(tab)}
      </div>
      ${keyed(this.tab, this.panel(this.tab))}`;
  }

  private column(): TemplateResult {
    return html`<div class="upper">
        ${this.panel('Colour')}${this.panel('Palette')}${this.panel('Compare')}
      </div>
      ${this.panel('Layers')}${this.panel('History')}`;
  }

  protected override render(): TemplateResult {
    return html`<div
      class="panels"
      .style=${`--rows: ${layerRows(this.editor).value}`}
      @click=${releaseFocus}
      @keydown=${releaseFocus}
    >
      ${atPhoneWidth.value ? this.sheet() : this.column()}
    </div>`;
  }
}
