import { html, type TemplateResult } from 'lit';
import { runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';

/** Opens the example pictures, in place of the dialog that it is in, if any. */
export function examplesButton(editor: Editor): TemplateResult {
  const open = ({ currentTarget }: Event): void => {
    (currentTarget as Element).closest('dialog')?.close();
    void runCommand(editor, 'examples');
  };
  return html`<button type="button" @click=${open}>See examples</button>`;
}
