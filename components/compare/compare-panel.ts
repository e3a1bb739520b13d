import { html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { Plus, X } from 'lucide';
import {
  addPane,
  comparedAlgorithms,
  FEWEST_PANES,
  MOST_PANES,
  removePane,
  setPane,
} from '../../src/editor/compare/choices.js';
import {
  algorithmInUse,
  optionsUnder,
  comparedShape,
  type ComparedShape,
} from '../../src/editor/compare/compared-shape.js';
import { useAlgorithm } from '../../src/editor/compare/use.js';
import { frame, paneImages, paperFor, type Framing } from '../../src/editor/compare/views.js';
import { formatColor } from '../../src/pixels/color.js';
import type { Algorithm } from '../../src/raster/algorithm.js';
import '../base/bitmap.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';
import { algorithmSelect } from '../tools/algorithm-select.js';
import { compareStyles, roomFor } from './compare-styles.js';

const captions = {
  live: 'This shape',
  selected: 'Selected shape',
  last: 'Last shape',
  sample: 'A sample, until you draw',
};

/** The shape being drawn, or the last one, under two to four algorithms. */
@customElement('jaggies-compare-panel')
export class ComparePanel extends EditorElement {
  static override styles = [controls, compareStyles];

  /** How far along a large shape the panes look, from 0 to 1. */
  @state() private share = 0.5;
  @state() private width = 0;
  private readonly resizes = new ResizeObserver(([{ contentRect }]) => (this.width = contentRect.width));

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  /** However often the stroke changes, the panes are drawn once a frame. */
  protected override async scheduleUpdate(): Promise<void> {
    if (this.hasUpdated) await new Promise(requestAnimationFrame);
    super.scheduleUpdate();
  }

  /** Keeps the keyboard in the panel when the button that had it goes away. */
  private async focusPane(index: number): Promise<void> {
    await this.updateComplete;
    [...this.renderRoot.querySelectorAll('select')].at(index)?.focus();
  }

  private pane(
    compared: ComparedShape,
    framing: Framing,
    algorithm: Algorithm,
    index: number,
    count: number,
  ): TemplateResult {
    const { editor } = this;
    const { shape, color, kind, source } = compared;
    const images = paneImages(framing, shape, algorithm, optionsUnder(editor, compared, algorithm), color);
    const view = (name: keyof typeof images, label: string, scale: number): TemplateResult =>
      html`<div
        class="view ${name}"
        role="img"
        aria-label=${label}
        title=${label}
        .style=${`background: ${formatColor(paperFor(color))}`}
      >
        <jaggies-bitmap
          .image=${images[name]}
          .fit=${scale * Math.max(images[name].width, images[name].height)}
        ></jaggies-bitmap>
      </div>`;
    const remove = (): void => {
      removePane(editor, kind, index);
      void this.focusPane(Math.min(index, count - 2));
    };
    return html`<div
      class="pane ${algorithmInUse(editor, compared) === algorithm ? 'chosen' : ''}"
      role="group"
      aria-label=${algorithm.name}
      title=${algorithm.description}
    >
      ${algorithmSelect(`Pane ${index + 1}`, algorithm, (id) => setPane(editor, kind, index, id))}
      <button
        class="icon"
        aria-label="Remove pane ${index + 1}"
        title="Remove this pane"
        ?hidden=${count <= FEWEST_PANES}
        @click=${remove}
      >
        ${icon(X)}
      </button>
      ${view('magnified', `Magnified ${framing.scale} times`, framing.scale)}
      ${view('actual', 'Actual size', 1)}
      <button
        class="use"
        title=${source === 'selected' ? `Redraw the selected shapes with ${algorithm.name}` : source === 'last' ? `Redraw the last shape with ${algorithm.name}, and keep drawing with it` : `Draw with ${algorithm.name}`}
        @click=${() => useAlgorithm(editor, algorithm)}
      >
        Use
      </button>
    </div>`;
  }

  private slider(): TemplateResult {
    return html`<input
      class="wide"
      type="range"
      aria-label="Part of the shape to magnify"
      title="Move along the shape"
      max="1"
      step="0.005"
      .value=${String(this.share)}
      @input=${({ target }: Event) => (this.share = (target as HTMLInputElement).valueAsNumber)}
    />`;
  }

  protected override render(): TemplateResult | undefined {
    // An update that was still due when the panel was folded must not start watching the editor again.
    if (!this.isConnected) return undefined;
    const compared = comparedShape(this.editor);
    const algorithms = comparedAlgorithms(this.editor, compared.kind);
    const twoRows = algorithms.length > 2;
    const { magnified, actual } = roomFor(this.width, twoRows);
    const framing = frame(compared.shape, Number(compared.options.width ?? 1), this.share, magnified, actual);
    const add = (): void => {
      addPane(this.editor, compared.kind);
      void this.focusPane(-1);
    };
    return html`<div class="panes ${twoRows ? 'two-rows' : ''}">
        ${algorithms.map((algorithm, index) => this.pane(compared, framing, algorithm, index, algorithms.length))}
      </div>
      <footer>
        <span class="muted ellipsis">${captions[compared.source]}</span>
        ${framing.whole ? nothing : this.slider()}
        <button
          class="icon"
          aria-label="Add a pane"
          title="Add a pane"
          ?hidden=${algorithms.length >= MOST_PANES}
          @click=${add}
        >
          ${icon(Plus)}
        </button>
      </footer>`;
  }
}

export const comparePanel: SidebarPanel = {
  heading: 'Compare',
  place: 'lower',
  content: (editor) => html`<jaggies-compare-panel .editor=${editor}></jaggies-compare-panel>`,
};
