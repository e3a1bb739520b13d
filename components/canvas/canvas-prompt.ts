import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Delete, X } from 'lucide';
import { runCommand } from '../../src/editor/core/actions.js';
import { cursorAnnouncement, keyboardCursor } from '../../src/editor/view/keyboard-cursor.js';
import { openShape } from '../../src/editor/drawing/pointing.js';
import { openDraft } from '../../src/editor/drawing/text-draft.js';
import { progress } from '../../src/editor/core/progress.js';
import { chordText, commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { progressRow } from '../base/progress-row.js';
import { isSafeToReload, takeUpdate, update } from '../offline/offline.js';

/** Shows under the picture while something is under way: a long task, an unfinished shape, an update, drawing by keyboard. */
@customElement('jaggies-canvas-prompt')
export class CanvasPrompt extends EditorElement {
  static override styles = [
    controls,
    css`
      .row {
        --control: 24px;
        justify-content: center;
        width: fit-content;
        min-height: var(--status-height);
        margin: 0 auto;
        gap: 0 8px;
        padding: 0 8px;
        border: 1px solid var(--line);
        border-radius: var(--radius);
        background: var(--raised);
        pointer-events: auto;
      }
      .corner {
        margin-right: 0;
        gap: 2px;
        padding-right: 0;
      }
      @media (pointer: coarse) {
        .corner {
          --control: 36px;
        }
      }
      p.row {
        pointer-events: none;
      }
    `,
  ];

  private prompt(): unknown {
    const { editor } = this;
    const task = progress(editor).value;
    if (task) return progressRow(task);
    if (openShape(editor))
      return html`<div class="row corner" role="group" aria-label="Unfinished shape">
        ${openDraft(editor) ? nothing : commandButton(editor, 'remove-point', Delete)}
        ${commandButton(editor, 'cancel', X)}
        <button
          title=${openDraft(editor) ? chordText('Mod+Enter') : 'Enter'}
          class="primary"
          @click=${() => runCommand(editor, 'finish-shape')}
        >
          Finish
        </button>
      </div>`;
    if (update(editor).value)
      return html`<div class="row" role="status">
        A new version of Jaggies is ready.
        <button @click=${() => (update(editor).value = undefined)}>Later</button>
        <button
          class="primary"
          title="Once everything is saved"
          ?disabled=${!isSafeToReload(editor)}
          @click=${() => takeUpdate(editor)}
        >
          Reload
        </button>
      </div>`;
    return keyboardCursor(editor).value
      ? html`<p class="row muted">
          Arrows move, with Shift by 8 · Space draws · Enter puts the pen down or lifts it
        </p>`
      : nothing;
  }

  protected override render(): TemplateResult {
    return html`${this.prompt()}
      <span class="visually-hidden" aria-live="polite">${cursorAnnouncement(this.editor)}</span>`;
  }
}
