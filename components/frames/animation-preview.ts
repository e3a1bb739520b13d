import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Maximize2, Minimize2, Pause, Play } from 'lucide';
import { headOf } from '../../src/editor/core/actions.js';
import { preference } from '../../src/editor/core/editor.js';
import { largePreview, reelOf } from '../../src/editor/view/playback.js';
import { stackOf } from '../../src/render/composite.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';
import '../base/thumbnail.js';
import { animate } from './animate.js';

const paused = preference('preview-paused', matchMedia('(prefers-reduced-motion: reduce)').matches);

/** The large preview magnifies a small picture to about this many CSS pixels, and shows a large one up to LARGEST. */
const ROOMY = 192;
const LARGEST = 512;

/** Plays the animation over and over at actual size, or smaller where that does not fit. */
@customElement('jaggies-animation-preview')
export class AnimationPreview extends EditorElement {
  static override styles = [
    controls,
    css`
      div[role='group'] {
        --control: 24px;
        display: grid;
        grid-template-columns: auto auto;
        place-items: center;
        gap: 0 4px;
      }
      .stage {
        display: grid;
        place-items: center;
      }
      .large {
        position: absolute;
        right: 8px;
        bottom: calc(100% + 8px);
        z-index: 1;
        padding: 8px 8px 4px;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--surface);
        box-shadow: var(--shadow);
        text-align: center;
      }
      .buttons {
        display: grid;
      }
      small {
        font-size: 11px;
        line-height: 16px;
        white-space: nowrap;
      }
    `,
  ];

  /** The room it has beside the timeline, in CSS pixels. */
  @property({ type: Number }) side = 64;
  @state() private index = 0;
  private stop: (() => void) | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.run(false);
  }

  private run(running: boolean): void {
    if (running)
      this.stop ??= animate(
        () => reelOf(this.editor).peek(),
        this.index,
        (index) => (this.index = index),
      );
    else this.stop = void this.stop?.();
  }

  protected override render(): TemplateResult {
    const { editor, side } = this;
    const { picture, focus } = headOf(editor);
    const pause = paused(editor);
    const running = picture.frames.length > 1 && !pause.value;
    this.run(running && this.isConnected);
    const stack = stackOf(picture, (running ? picture.frames[this.index]?.id : undefined) ?? focus.frameId);
    const longest = Math.max(picture.width, picture.height);
    const view = (fit: number): TemplateResult =>
      html`<jaggies-thumbnail
        .size=${picture}
        .stack=${stack}
        .side=${fit}
        .keeps=${picture.frames.length}
      ></jaggies-thumbnail>`;
    const scaleOf = (fit: number): TemplateResult =>
      html`<small class="muted"
        >${fit === longest ? 'Actual size' : `${Math.ceil((100 * fit) / longest)} %`}</small
      >`;
    const small = Math.min(longest, side);
    const large = Math.min(
      longest * Math.max(1, Math.floor(ROOMY / longest)),
      LARGEST,
      innerWidth - 40,
      Math.floor(innerHeight * 0.6),
    );
    const isLarge = largePreview(editor).value;
    const label = pause.value ? 'Run the preview' : 'Pause the preview';
    return html`<div role="group" aria-label="Preview" title="Preview">
      <div class="stage" .style=${`width: ${side}px; height: ${side}px`}>${view(small)}</div>
      <div class="buttons">
        ${commandButton(editor, 'large-preview', isLarge ? Minimize2 : Maximize2)}
        <button
          class="icon"
          aria-label=${label}
          title=${label}
          ?disabled=${picture.frames.length < 2}
          @click=${() => (pause.value = !pause.value)}
        >
          ${icon(pause.value ? Play : Pause)}
        </button>
      </div>
      ${side >= 64 ? scaleOf(small) : nothing}
      ${isLarge ? html`<div class="large">${view(large)}${scaleOf(large)}</div>` : nothing}
    </div>`;
  }
}
