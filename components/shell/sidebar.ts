import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { preference } from '../../src/editor/core/editor.js';
import { controls } from '../base/controls.js';
import { dock } from '../base/dialogs/dock.js';
import { EditorElement } from '../base/editor-element.js';
import { sheetOpen } from '../base/panels/panel-state.js';
import '../base/panels/panel.js';
import { releaseFocus } from '../base/release-focus.js';
import { EdgeResizer, edgeStyles, type Edge } from '../base/panels/resize-edge.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';
import { inShallowWindow, media, onItsSide, onPhone } from '../base/window-shape.js';
import './shared-panels.js';

const keptWidth = preference('sidebar-width', 0);
const keptHeight = preference('sheet-height', 0);
const phoneTab = preference('phone-panel', 'Palette');

const WIDTH = { least: 248, usual: 272, most: 560 };

/** How much of an upright phone's height the panel takes. */
const SHARE = { usual: 0.33, most: 0.6 };

/** The panels: in a column, or on a phone one at a time. A docked dialog takes their place. */
@customElement('jaggies-sidebar')
export class Sidebar extends EditorElement {
  static override styles = [
    controls,
    edgeStyles,
    css`
      :host {
        --panel-bar: 32px;
        position: relative;
        width: min(var(--size), 45vw);
        min-height: 0;
        border-left: 1px solid var(--line);
        background: var(--surface);
        box-sizing: border-box;
      }
      :host([docked]) {
        display: flex;
        flex-direction: column;
        min-width: ${WIDTH.usual}px;
      }
      :host([docked]) > :not(slot) {
        display: none;
      }
      @media ${media.upright} {
        :host {
          width: auto;
          height: min(var(--size), ${SHARE.most * 100}dvh);
          border-top: 1px solid var(--line);
          border-left: 0;
        }
        :host([docked]) {
          height: auto;
          max-height: 38dvh;
        }
      }
      @media (max-height: 790px), (max-width: 720px) {
        :host {
          --panel-bar: 26px;
          --picker-height: 105px;
        }
      }
      .panels {
        display: flex;
        flex-direction: column;
        height: 100%;
        overflow: clip;
      }
      jaggies-panel + jaggies-panel {
        border-top: 1px solid var(--line);
      }
      jaggies-panel[open].scrolls {
        flex: 0 1000 auto;
        min-height: 88px;
      }
      /* One scrollbar is enough. Where the lower panel may need it, a list above scrolls without one. */
      jaggies-panel:has(~ [scrolls], ~ [sized]) {
        --list-scrollbar: none;
      }
      @media (max-height: 620px) {
        jaggies-panel:has(~ *) {
          --list-scrollbar: none;
        }
      }
      jaggies-shared-panels[sized] {
        margin-top: auto;
      }
      .tabs {
        display: flex;
        flex: none;
        padding: 4px 4px 0;
      }
      .tabs button {
        flex: auto;
        padding: 0;
      }
      @media ${media.sideways} {
        .tabs {
          padding-inline: 0;
          font-size: 12px;
        }
      }
      .tabs + jaggies-panel {
        flex: 1 1 0;
      }
    `,
  ];

  @property({ attribute: false }) panels: readonly SidebarPanel[] = [];
  private readonly width = new EdgeResizer(this, () => keptWidth(this.editor));
  private readonly height = new EdgeResizer(this, () => keptHeight(this.editor));

  override connectedCallback(): void {
    super.connectedCallback();
    dock(this.editor).host = this;
  }

  private panel({ heading, content, actions, scrolls }: SidebarPanel): TemplateResult {
    const { editor } = this;
    return html`<jaggies-panel
      class=${scrolls && !onPhone.value ? 'scrolls' : ''}
      heading=${heading}
      .editor=${editor}
      .content=${() => content(editor)}
      .actions=${actions && (() => actions(editor))}
      .alwaysOpen=${onPhone.value}
    ></jaggies-panel>`;
  }

  private tabbed(panels: readonly SidebarPanel[]): unknown {
    if (!sheetOpen(this.editor).value) return nothing;
    const choice = phoneTab(this.editor);
    const chosen = panels.find(({ heading }) => heading === choice.value) ?? panels[0];
    const tab = ({ heading }: SidebarPanel): TemplateResult =>
      html`<button
        class="quiet"
        aria-pressed=${heading === chosen.heading}
        @click=${() => (choice.value = heading)}
      >
        ${heading}
      </button>`;
    return html`<div class="tabs" role="group" aria-label="Panel to show">${panels.map(tab)}</div>
      ${keyed(chosen, this.panel(chosen))}`;
  }

  private column(panels: readonly SidebarPanel[]): TemplateResult {
    return html`${panels.filter(({ place }) => place === 'upper').map((panel) => this.panel(panel))}
      <jaggies-shared-panels
        .editor=${this.editor}
        .panels=${panels.filter(({ place }) => place === 'lower')}
      ></jaggies-shared-panels>`;
  }

  /** Sizes the sidebar, and gives the handle that resizes it. */
  private edge(): TemplateResult {
    const isSheet = onPhone.value && !onItsSide.value;
    const resizer = isSheet ? this.height : this.width;
    const edge: Edge = isSheet
      ? {
          label: 'Height of the panels',
          side: 'top',
          least: 120,
          most: innerHeight * SHARE.most,
          step: 40,
          measure: () => this.offsetHeight,
        }
      : { ...WIDTH, label: 'Width of the panels', side: 'left', step: 28, measure: () => this.offsetWidth };
    const usualWidth = inShallowWindow.value ? WIDTH.least : WIDTH.usual;
    const usualSize = isSheet ? `${SHARE.usual * 100}dvh` : `${usualWidth}px`;
    this.style.setProperty('--size', resizer.size ? `${resizer.size}px` : usualSize);
    return resizer.handle(edge, isSheet ? innerHeight * SHARE.usual : usualWidth);
  }

  protected override render(): TemplateResult {
    const panels = this.panels.filter(({ shown }) => shown?.(this.editor) ?? true);
    return html`<slot></slot>
      <div class="panels" @click=${releaseFocus} @keydown=${releaseFocus}>
        ${onPhone.value ? this.tabbed(panels) : this.column(panels)}
      </div>
      ${this.edge()}`;
  }
}
