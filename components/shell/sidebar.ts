import { css, html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { controls } from '../base/controls.js';
import { dock } from '../base/dock.js';
import { EditorElement } from '../base/editor-element.js';
import '../base/panel.js';
import { atPhoneWidth } from '../base/phone-width.js';
import { releaseFocus } from '../base/release-focus.js';
import type { SidebarPanel } from '../base/sidebar-panel.js';

/** The panels: in a column whose upper part scrolls, so that History stays in view, or at phone width one at a time. A docked dialog takes their place. */
@customElement('jaggies-sidebar')
export class Sidebar extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        min-height: 0;
        background: var(--surface);
      }
      :host([docked]) {
        display: block !important;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
      :host([docked]) .panels {
        display: none;
      }
      @media (max-width: 720px) {
        :host([docked]) {
          height: auto !important;
          max-height: 38dvh;
        }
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
      .upper + jaggies-panel {
        margin-top: auto;
      }
      jaggies-panel:not(:first-child) {
        border-top: 1px solid var(--line);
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

  @property({ attribute: false }) panels: readonly SidebarPanel[] = [];
  @state() private tab = 'Palette';

  override connectedCallback(): void {
    super.connectedCallback();
    dock(this.editor).host = this;
  }

  private panel({ heading, content, actions }: SidebarPanel): TemplateResult {
    const { editor } = this;
    return html`<jaggies-panel
      heading=${heading}
      .editor=${editor}
      .content=${() => content(editor)}
      .actions=${() => actions?.(editor)}
      .alwaysOpen=${atPhoneWidth.value}
    ></jaggies-panel>`;
  }

  private tabbed(panels: readonly SidebarPanel[]): TemplateResult {
    const chosen = panels.find(({ heading }) => heading === this.tab) ?? panels[0];
    const tab = ({ heading }: SidebarPanel): TemplateResult =>
      html`<button
        class="quiet"
        aria-pressed=${heading === chosen.heading}
        @click=${() => (this.tab = heading)}
      >
        ${heading}
      </button>`;
    return html`<div class="tabs" role="group" aria-label="Panel to show">${panels.map(tab)}</div>
      ${keyed(chosen, this.panel(chosen))}`;
  }

  private column(panels: readonly SidebarPanel[]): TemplateResult {
    const panelsAt = (place: SidebarPanel['place']): unknown =>
      repeat(
        panels.filter((panel) => panel.place === place),
        ({ heading }) => heading,
        (panel) => this.panel(panel),
      );
    return html`<div class="upper">${panelsAt('upper')}</div>
      ${panelsAt('lower')}`;
  }

  protected override render(): TemplateResult {
    const panels = this.panels.filter(({ shown }) => shown?.(this.editor) ?? true);
    return html`<slot></slot>
      <div class="panels" @click=${releaseFocus} @keydown=${releaseFocus}>
        ${atPhoneWidth.value ? this.tabbed(panels) : this.column(panels)}
      </div>`;
  }
}
