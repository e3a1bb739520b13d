import { effect } from '@preact/signals-core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { headOf, perform } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { fontNamed, listOwnFonts, loadFont } from '../../src/editor/drawing/fonts.js';
import { cancelStroke, liveResult } from '../../src/editor/drawing/gesture.js';
import {
  finishText,
  fontNameInUse,
  openDraft,
  textRefusal,
  typeText,
  typingCue,
} from '../../src/editor/drawing/text-draft.js';
import { optionsOf } from '../../src/editor/drawing/tool-settings.js';
import { viewOf } from '../../src/editor/view/viewport.js';
import { clamp, type Point } from '../../src/pixels/rect.js';
import { pixelAt } from '../../src/render/view.js';
import { textTool } from '../../src/tools/text-tool.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { media } from '../base/window-shape.js';

const MOST_ROWS = 4;

/** Between its own sizes, a pixel font's strokes are of uneven width. */
function sizeAdvice(editor: Editor): string | undefined {
  const { name, ownSize } = fontNamed(editor, fontNameInUse(editor)) ?? {};
  if (!ownSize || Number(optionsOf(editor, textTool).size) % ownSize === 0) return undefined;
  return `${name} is exact only at sizes ${ownSize}, ${2 * ownSize}, ${3 * ownSize}…`;
}

/** Where a text is typed. It is a real text box, so input methods, dead keys and pasting work as everywhere. */
@customElement('jaggies-text-box')
export class TextBox extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        position: relative;
        display: flex;
        align-items: center;
        gap: 10px;
        height: 26px;
        margin: 0 8px 0 4px;
      }
      textarea {
        position: relative;
        z-index: 1;
        align-self: start;
        flex: 0 1 220px;
        min-width: 96px;
        min-height: 26px;
        padding: 3px 8px;
        line-height: 18px;
        white-space: pre;
        overflow-x: hidden;
        resize: none;
      }
      textarea:not(:focus) {
        height: 26px;
        overflow: hidden;
      }
      p {
        flex: 1;
        margin: 0;
        font-size: 12px;
      }
      @media (max-width: 720px), ${media.shallow} {
        p.muted {
          display: none;
        }
        p.error {
          position: absolute;
          z-index: 1;
          top: 32px;
          left: min(100%, 228px);
          width: max-content;
          max-width: calc(100vw - min(100%, 228px) - 20px);
          padding: 4px 8px;
          border-radius: var(--radius);
          background: var(--surface);
          white-space: normal;
          pointer-events: none;
        }
      }
      @media ${media.shallow} {
        p.error {
          top: 34px;
          right: calc(100% + 8px);
          left: auto;
        }
      }
    `,
  ];

  private connection = new AbortController();

  private get box(): HTMLTextAreaElement | null {
    return this.renderRoot.querySelector('textarea');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { editor } = this;
    const { signal } = (this.connection = new AbortController());
    const takeKeys = (): void => void (openDraft(editor) && this.box?.focus({ preventScroll: true }));
    const stop = effect(() => {
      if (typingCue(editor).value > 0) queueMicrotask(() => void this.updateComplete.then(takeKeys));
    });
    signal.addEventListener('abort', stop);
    // A tap gives the canvas the focus after the finger has lifted.
    const isCanvas = (target: EventTarget): boolean =>
      target instanceof Element && target.matches('[role=application]');
    addEventListener('click', (event) => event.composedPath().some(isCanvas) && takeKeys(), { signal });
    void listOwnFonts(editor);
    void perform(editor, () => loadFont(editor, fontNameInUse(editor)));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection.abort();
  }

  /** For someone who types before clicking: near the top of what can be seen, and on the side that it is aligned to. */
  private start(): Point {
    const { width, height } = headOf(this.editor).picture;
    const corner = pixelAt(viewOf(this.editor), { x: 0, y: 0 });
    const { align } = optionsOf(this.editor, textTool);
    const x = align === 'left' ? corner.x + 1 : align === 'right' ? width : width >> 1;
    return { x: clamp(x, 1, width - 1), y: clamp(corner.y + 1, 1, height - 1) };
  }

  private key(event: KeyboardEvent): void {
    const finishes = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (event.isComposing || !(finishes || event.key === 'Escape')) return;
    event.preventDefault();
    if (finishes) void finishText(this.editor);
    else cancelStroke(this.editor);
    if (!finishes || !textRefusal(this.editor)) this.box?.blur();
  }

  private input(): void {
    typeText(this.editor, this.box?.value ?? '', this.start());
    // A text that could not begin leaves no signal changed.
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const draft = openDraft(editor);
    const text = draft?.text.value ?? '';
    const problem = textRefusal(editor) ?? (draft && liveResult(editor)?.remark);
    return html`<textarea
        aria-label="Text to draw"
        placeholder="Text to draw"
        rows=${Math.min(MOST_ROWS, text.split('\n').length)}
        spellcheck="false"
        .value=${live(text)}
        @input=${this.input}
        @keydown=${this.key}
      ></textarea>
      <p role="status" class="ellipsis ${problem ? 'error' : 'muted'}" title=${problem ?? nothing}>
        ${problem ?? sizeAdvice(editor) ?? textTool.hint}
      </p>`;
  }
}
