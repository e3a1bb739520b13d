import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { preference } from '../../src/editor/core/editor.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { EdgeResizer, edgeStyles, type Edge } from '../base/panels/resize-edge.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';

/** The heading of the panel that shows. With none, the place is folded. */
const inFront = preference('shared-panel', 'Compare');
const keptHeight = preference('shared-panel-height', 0);

const USUAL_HEIGHT = 220;

/** Panels that share one place. A click on a heading brings its panel forward, and another folds it. */
@customElement('jaggies-shared-panels')
export class SharedPanels extends EditorElement {
  static override styles = [
    controls,
    edgeStyles,
    css`
      :host {
        position: relative;
        display: grid;
        flex: 0 1 auto;
        grid-template: auto minmax(0, 1fr) / repeat(3, max-content) minmax(0, 1fr);
        min-height: var(--panel-bar);
        border-top: 1px solid var(--line);
      }
      :host([scrolls]) {
        flex: 1 1 ${USUAL_HEIGHT}px;
      }
      section {
        z-index: 1;
        grid-area: 1 / var(--column);
      }
      section.open {
        z-index: auto;
        display: grid;
        grid-area: 1 / 1 / -1 / -1;
        grid-template: subgrid / subgrid;
      }
      h2 {
        grid-column: var(--column);
        margin: 0;
        font: inherit;
        font-weight: 600;
      }
      h2 button {
        height: var(--panel-bar);
        min-height: 0;
        padding: 0 4px;
        margin-left: 7px;
        border-radius: 0;
        outline-offset: -2px;
        color: var(--muted);
      }
      h2 button:hover {
        background-image: none;
        color: var(--accent);
      }
      .open h2 button {
        box-shadow: inset 0 -2px var(--accent);
        color: var(--text);
      }
      .content {
        display: flex;
        flex-direction: column;
        grid-area: 2 / 1 / -1 / -1;
        padding: 6px 12px;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
      .actions {
        --control: 26px;
        display: flex;
        margin: -4px 0 2px;
        justify-content: end;
      }
    `,
  ];

  @property({ attribute: false }) panels: readonly SidebarPanel[] = [];
  /** A panel that comes and goes with what is being worked on is in front when it comes. */
  @state() private newcomer: SidebarPanel | undefined;
  private known: readonly SidebarPanel[] = [];
  private readonly resizer = new EdgeResizer(this, () => keptHeight(this.editor));

  protected override willUpdate(): void {
    const come = this.panels.find((panel) => panel.shown && !this.known.includes(panel));
    this.newcomer = come ?? this.panels.find((panel) => panel === this.newcomer);
    this.known = this.panels;
  }

  private section(panel: SidebarPanel, index: number, open: boolean): TemplateResult {
    const { editor } = this;
    const toggle = (): void => {
      this.newcomer = panel.shown && !open ? panel : undefined;
      if (!this.newcomer) inFront(editor).value = open ? '' : panel.heading;
    };
    const content = (): TemplateResult =>
      html`<div class="content">
        ${panel.actions ? html`<div class="actions">${panel.actions(editor)}</div>` : nothing}
        ${panel.content(editor)}
      </div>`;
    return html`<section
      class=${open ? 'open' : ''}
      aria-label=${panel.heading}
      .style=${`--column: ${index + 1}`}
    >
      <h2><button class="quiet" aria-expanded=${open} @click=${toggle}>${panel.heading}</button></h2>
      ${open ? content() : nothing}
    </section>`;
  }

  protected override render(): TemplateResult {
    const chosen = inFront(this.editor).value;
    const open = this.newcomer ?? this.panels.find(({ heading }) => heading === chosen);
    const edge: Edge = {
      label: 'Height of the lower panel',
      side: 'top',
      least: 120,
      most: Math.max(120, innerHeight - 200),
      step: 24,
      measure: () => this.offsetHeight,
    };
    const isSized = !!open && this.resizer.size > 0;
    this.style.flex = isSized ? `0 1 ${this.resizer.size}px` : '';
    this.toggleAttribute('sized', isSized);
    this.toggleAttribute('scrolls', open?.scrolls === true);
    return html`${open ? this.resizer.handle(edge, USUAL_HEIGHT) : nothing}
    ${repeat(
      this.panels,
      ({ heading }) => heading,
      (panel, index) => this.section(panel, index, panel === open),
    )}`;
  }
}
