import { effect } from '@preact/signals-core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { preference } from '../../src/editor/core/editor.js';
import { framesOf } from '../../src/editor/edits/frame-actions.js';
import { isPlaying, playingFrame, reelOf } from '../../src/editor/view/playback.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { showsTimelineGrid } from '../base/panels/panel-state.js';
import { releaseFocus } from '../base/release-focus.js';
import { EdgeResizer, edgeStyles, type Edge } from '../base/panels/resize-edge.js';
import { atPhoneWidth, inShallowWindow } from '../base/window-shape.js';
import { examplesButton } from '../examples/examples-button.js';
import { animate } from '../frames/animate.js';
import '../frames/animation-preview.js';
import { COLUMN, inLowWindow, LANE, layoutOf, NUMBERS, ROW } from './layout.js';
import './timeline-bar.js';
import './timeline-grid.js';

/** How tall the grid may grow, in CSS pixels, once the user has said. */
const tallest = preference('timeline-height', 0);

/** The picture in which they said so. There the grid has that height however few its layers. */
const resizedIn = preference('timeline-resized-in', '');

const LOWEST = NUMBERS.plain + ROW;

/** In a shallow window: two layers under a lane of tags, or three under none. */
const SHALLOW_HEIGHT = LANE + NUMBERS.plain + 2 * ROW;

/** The most of the window's height that the grid takes. */
const LARGEST_SHARE = 0.6;

/** The layers and frames, their controls and the preview. */
@customElement('jaggies-timeline')
export class Timeline extends EditorElement {
  static override styles = [
    controls,
    edgeStyles,
    css`
      section {
        position: relative;
        display: grid;
        grid-template: 'bar preview' auto 'grid preview' 1fr / minmax(0, 1fr) auto;
        border-top: 1px solid var(--line);
      }
      jaggies-timeline-bar {
        grid-area: bar;
      }
      jaggies-timeline-grid,
      p {
        grid-area: grid;
      }
      jaggies-animation-preview {
        grid-area: preview;
        padding: 4px 4px 0 10px;
        border-left: 1px solid var(--line);
      }
      p {
        z-index: 0;
        container-type: inline-size;
        display: flex;
        align-items: center;
        gap: 10px;
        --control: 24px;
        margin: 0;
        pointer-events: none;
      }
      p button {
        color: var(--text);
        pointer-events: auto;
      }
      @container (width < 400px) {
        p span {
          display: none;
        }
      }
      @media (max-width: 720px) {
        section {
          grid-template-areas: 'bar bar' 'grid preview';
        }
        jaggies-animation-preview {
          padding: 6px 0 0 4px;
        }
      }
    `,
  ];

  private readonly resizer = new EdgeResizer(this, () => tallest(this.editor));
  private stopClock: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const { editor } = this;
    const playing = playingFrame(editor);
    const show = (index?: number): void => void (playing.value = index);
    this.stopClock = effect(() => {
      if (isPlaying(editor)) return animate(() => reelOf(editor).peek(), playing.peek() ?? 0, show, show);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopClock?.();
  }

  private edge(): Edge {
    return {
      label: 'Height of the layers and frames',
      side: 'top',
      least: LOWEST,
      most: innerHeight * LARGEST_SHARE,
      step: ROW,
      measure: () => this.renderRoot.querySelector('jaggies-timeline-grid')?.clientHeight ?? LOWEST,
      resized: () => (resizedIn(this.editor).value = this.editor.document.value.id),
    };
  }

  private grid(): TemplateResult {
    const { editor, resizer } = this;
    const { namesWidth, numbersHeight, headHeight } = layoutOf(editor);
    const rows = atPhoneWidth.value ? 2.5 : inLowWindow.value ? 3.5 : 6.5;
    const usual = inShallowWindow.value ? SHALLOW_HEIGHT : headHeight + ROW * rows;
    const height = Math.max(resizer.size || usual, headHeight + ROW);
    const isFixed =
      resizer.isHeld || (resizer.size > 0 && resizedIn(editor).value === editor.document.value.id);
    const size = `${isFixed ? 'height' : 'max-height'}: min(${height}px, ${LARGEST_SHARE * 100}dvh)`;
    const hint = html`<p
      class="muted"
      .style=${`margin-left: ${namesWidth + COLUMN + 12}px; height: ${numbersHeight || ROW}px`}
    >
      <span class="ellipsis">To animate, add a frame.</span> ${examplesButton(editor)}
    </p>`;
    return html`${resizer.handle(this.edge(), height)}
      <jaggies-timeline-grid .editor=${editor} .style=${size}></jaggies-timeline-grid>
      ${framesOf(editor).length === 1 && numbersHeight === headHeight && !atPhoneWidth.value ? hint : nothing}
      <jaggies-animation-preview
        .editor=${editor}
        .side=${atPhoneWidth.value ? 32 : inLowWindow.value ? 48 : 64}
        @click=${releaseFocus}
      ></jaggies-animation-preview>`;
  }

  protected override render(): TemplateResult {
    return html`<section aria-label="Timeline">
      <jaggies-timeline-bar .editor=${this.editor}></jaggies-timeline-bar>
      ${showsTimelineGrid(this.editor) ? this.grid() : nothing}
    </section>`;
  }
}
