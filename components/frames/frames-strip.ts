import { effect } from '@preact/signals-core';
import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Blend, Copy, Play, Plus, Square, Trash2 } from 'lucide';
import { LONGEST_MS } from '../../src/document/frames.js';
import { perform } from '../../src/editor/core/actions.js';
import { frameIndex, framesOf, setDuration } from '../../src/editor/edits/frame-actions.js';
import { menuGroups } from '../../src/editor/commands/menus.js';
import { isPlaying, playingFrame } from '../../src/editor/view/playback.js';
import { clamp } from '../../src/pixels/rect.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { menuButton } from '../base/menu-button.js';
import { atPhoneWidth } from '../base/phone-width.js';
import { releaseFocus } from '../base/release-focus.js';
import { animate } from './animate.js';
import './animation-preview.js';
import './frame-list.js';

/** The frames, their controls and the preview. Its height never changes, so the picture above it stays put. */
@customElement('jaggies-frames-strip')
export class FramesStrip extends EditorElement {
  static override styles = [
    controls,
    css`
      section {
        position: relative;
        display: grid;
        grid-template: 'controls list preview' 95px / auto minmax(0, 1fr) auto;
        gap: 0 8px;
        padding: 0 4px 0 8px;
        border-top: 1px solid var(--line);
      }
      .controls {
        grid-area: controls;
        display: grid;
        align-content: center;
        gap: 2px;
        padding-right: 8px;
        border-right: 1px solid var(--line);
      }
      .controls > div {
        display: flex;
      }
      .field input[type='number'] {
        flex: 1;
        min-height: 26px;
      }
      jaggies-frame-list {
        grid-area: list;
      }
      jaggies-animation-preview {
        grid-area: preview;
        padding: 8px 0 0 10px;
        border-left: 1px solid var(--line);
      }
      @media (max-width: 720px) {
        section {
          grid-template: 'controls controls' auto 'list preview' 54px / minmax(0, 1fr) auto;
          gap: 2px 4px;
          padding: 3px 4px;
        }
        .controls {
          display: flex;
          justify-content: space-between;
          padding: 0 4px 0 0;
          border: 0;
        }
        jaggies-animation-preview {
          padding: 3px 0 0 6px;
        }
      }
    `,
  ];

  private stopClock: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const { editor } = this;
    const playing = playingFrame(editor);
    this.stopClock = effect(() => {
      if (isPlaying(editor))
        return animate(
          () => framesOf(editor),
          playing.peek() ?? 0,
          (index) => (playing.value = index),
        );
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopClock?.();
  }

  private duration(): TemplateResult {
    const { editor } = this;
    const { id, ms } = framesOf(editor)[frameIndex(editor)];
    const change = async ({ target }: Event): Promise<void> => {
      const typed = Math.round((target as HTMLInputElement).valueAsNumber);
      if (!Number.isNaN(typed))
        await perform(editor, () => setDuration(editor, clamp(typed, 1, LONGEST_MS), id));
      this.requestUpdate();
    };
    return html`<label class="field" title="How long this frame shows">
      <input
        type="number"
        aria-label="Frame duration in ms"
        min="1"
        max=${LONGEST_MS}
        .value=${live(String(ms))}
        @change=${change}
      /><span class="muted">ms</span>
    </label>`;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const side = atPhoneWidth.value ? 32 : 64;
    return html`<section aria-label="Frames" @click=${releaseFocus} @keydown=${releaseFocus}>
      <div class="controls">
        <div>
          ${commandButton(editor, 'add-frame', Plus)} ${commandButton(editor, 'duplicate-frame', Copy)}
          ${commandButton(editor, 'delete-frame', Trash2)}
        </div>
        <div>
          ${commandButton(editor, 'play', isPlaying(editor) ? Square : Play)}
          ${commandButton(editor, 'onion-skin', Blend)}
          ${menuButton(editor, 'Frame commands', menuGroups(editor.commands, 'Frame'))}
        </div>
        ${this.duration()}
      </div>
      <jaggies-frame-list .editor=${editor} .side=${side}></jaggies-frame-list>
      <jaggies-animation-preview .editor=${editor} .side=${side}></jaggies-animation-preview>
    </section>`;
  }
}
