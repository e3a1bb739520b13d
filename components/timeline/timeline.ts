import { effect } from '@preact/signals-core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { preference } from '../../src/editor/core/editor.js';
import { framesOf } from '../../src/editor/edits/frame-actions.js';
import { isPlaying, playingFrame, reelOf } from '../../src/editor/view/playback.js';
import { clamp } from '../../src/pixels/rect.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { atPhoneWidth } from '../base/phone-width.js';
import { releaseFocus } from '../base/release-focus.js';
import { examplesButton } from '../examples/examples-button.js';
import { animate } from '../frames/animate.js';
import '../frames/animation-preview.js';
import { COLUMN, inLowWindow, layoutOf, NUMBERS, ROW } from './layout.js';
import './timeline-bar.js';
import './timeline-grid.js';

/** How tall the grid may grow, in CSS pixels, once the user has said. */
const tallest = preference('timeline-height', 0);

/** The picture in which they said so. There the grid has that height however few its layers. */
const resizedIn = preference('timeline-resized-in', '');

const LOWEST = NUMBERS.plain + ROW;

/** The most of the window's height that the grid takes. */
const LARGEST_SHARE = 0.6;

/** The layers and frames, their controls and the preview. */
@customElement('jaggies-timeline')
export class Timeline extends EditorElement {
  static override styles = [
    controls,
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
      [role='separator'] {
        position: absolute;
        inset: -4px 0 auto;
        z-index: 1;
        height: 7px;
        outline-offset: -2px;
        cursor: ns-resize;
        touch-action: none;
      }
      [role='separator']::after {
        content: '';
        position: absolute;
        inset: 2px calc(50% - 16px);
        border-radius: 2px;
        background: var(--control-line);
      }
      @media (pointer: coarse) {
        [role='separator']::before {
          content: '';
          position: absolute;
          inset: -16px calc(50% - 32px) 0;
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

  /** The grid's height while its edge is held. */
  @state() private tried: number | undefined;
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

  private get gridHeight(): number {
    return this.renderRoot.querySelector('jaggies-timeline-grid')?.clientHeight ?? LOWEST;
  }

  private resize(height: number): void {
    tallest(this.editor).value = Math.round(clamp(height, LOWEST, innerHeight * LARGEST_SHARE));
    resizedIn(this.editor).value = this.editor.document.value.id;
  }

  private grabEdge(press: PointerEvent): void {
    const [edge, start, ending] = [
      press.currentTarget as HTMLElement,
      this.gridHeight,
      new AbortController(),
    ];
    const { signal } = ending;
    edge.setPointerCapture(press.pointerId);
    edge.addEventListener('pointermove', ({ y }) => (this.tried = Math.max(LOWEST, start + press.y - y)), {
      signal,
    });
    const letGo = (): void => {
      ending.abort();
      if (this.tried !== undefined) this.resize(this.tried);
      this.tried = undefined;
    };
    edge.addEventListener('lostpointercapture', letGo, { signal });
  }

  private onEdgeKey(event: KeyboardEvent): void {
    const by = { ArrowUp: ROW, ArrowDown: -ROW }[event.key];
    if (!by) return;
    event.preventDefault();
    this.resize(this.gridHeight + by);
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const { namesWidth, numbersHeight, headHeight } = layoutOf(editor);
    const usual = headHeight + ROW * (atPhoneWidth.value ? 2.5 : inLowWindow.value ? 3.5 : 6.5);
    const height = this.tried ?? Math.max(tallest(editor).value || usual, headHeight + ROW);
    const isFixed =
      this.tried !== undefined ||
      (tallest(editor).value > 0 && resizedIn(editor).value === editor.document.value.id);
    const size = `${isFixed ? 'height' : 'max-height'}: min(${height}px, ${LARGEST_SHARE * 100}dvh)`;
    const hint = html`<p
      class="muted"
      .style=${`margin-left: ${namesWidth + COLUMN + 12}px; height: ${numbersHeight || ROW}px`}
    >
      <span>To animate, add a frame or duplicate this one.</span> ${examplesButton(editor)}
    </p>`;
    return html`<section aria-label="Timeline">
      <div
        role="separator"
        tabindex="0"
        aria-label="Height of the layers and frames"
        aria-valuemin=${LOWEST}
        aria-valuemax=${Math.max(height, Math.round(innerHeight * LARGEST_SHARE))}
        aria-valuenow=${height}
        title="Drag to resize · Double-click to fit"
        @mousedown=${(event: Event) => event.preventDefault()}
        @pointerdown=${this.grabEdge}
        @dblclick=${() => (tallest(editor).value = 0)}
        @keydown=${this.onEdgeKey}
      ></div>
      <jaggies-timeline-bar .editor=${editor}></jaggies-timeline-bar>
      <jaggies-timeline-grid .editor=${editor} .style=${size}></jaggies-timeline-grid>
      ${framesOf(editor).length === 1 && numbersHeight === headHeight && !atPhoneWidth.value ? hint : nothing}
      <jaggies-animation-preview
        .editor=${editor}
        .side=${atPhoneWidth.value ? 32 : inLowWindow.value ? 48 : 64}
        @click=${releaseFocus}
      ></jaggies-animation-preview>
    </section>`;
  }
}
