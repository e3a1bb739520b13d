import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { headOf } from '../../src/editor/core/actions.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { byteText } from '../base/byte-text.js';

@customElement('jaggies-clear-history-dialog')
export default class ClearHistoryDialog extends DialogElement {
  protected override parts(): DialogParts {
    const { stepCount, rootId } = headOf(this.editor);
    const count = stepCount - rootId - 1;
    const bytes = this.editor.shelf.usage.value?.history ?? 0;
    return {
      heading: 'Clear the history?',
      body: html`<p>
        The picture stays as it is.
        ${count === 1 ? 'Its one step' : `All ${count.toLocaleString('en')} steps`} will be gone for good,
        which frees about ${byteText(bytes)}.
      </p>`,
      action: { label: 'Clear', run: () => this.editor.document.value.clearHistory() },
    };
  }
}
