import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Pause, Play } from 'lucide';
import type { PreviewFrame } from '../../src/editor/files/preview-image.js';
import '../base/bitmap.js';
import { controls } from '../base/controls.js';
import { icon } from '../base/icon.js';
import { PREVIEW_SIDE } from './preview-layout.js';

/** Shows what a file will look like, and plays it if it is an animation. */
@customElement('jaggies-export-preview')
export class ExportPreview extends LitElement {
  static override styles = [
    controls,
    css`
      :host {
        position: relative;
      }
      button.icon {
        position: absolute;
        right: 4px;
        bottom: 4px;
        border-color: var(--control-line);
        background-color: var(--raised);
      }
    `,
  ];

  @property({ attribute: false }) frames: readonly PreviewFrame[] = [];
  @state() private ticks = 0;
  @state() private playing = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  private timer: ReturnType<typeof setTimeout> | undefined;

  private get shown(): PreviewFrame | undefined {
    return this.frames[this.ticks % this.frames.length];
  }

  protected override updated(): void {
    clearTimeout(this.timer);
    if (this.playing && this.frames.length > 1 && this.isConnected) {
      this.timer = setTimeout(() => (this.ticks += 1), this.shown?.ms);
    }
  }

  protected override render(): TemplateResult {
    const label = this.playing ? 'Pause the preview' : 'Play the preview';
    return html`<jaggies-bitmap
        role="img"
        aria-label="Preview of the file"
        .image=${this.shown?.image}
        .fit=${PREVIEW_SIDE}
        ?hidden=${!this.shown}
      ></jaggies-bitmap>
      <button
        type="button"
        class="icon"
        aria-label=${label}
        title=${label}
        ?hidden=${this.frames.length < 2}
        @click=${() => (this.playing = !this.playing)}
      >
        ${icon(this.playing ? Pause : Play)}
      </button>`;
  }
}
