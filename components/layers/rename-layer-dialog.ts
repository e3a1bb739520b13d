import { html } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { currentItem } from '../../src/editor/core/chosen-range.js';
import { LONGEST_NAME, renameLayer } from '../../src/editor/edits/layer-actions.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';

@customElement('jaggies-rename-layer-dialog')
export default class RenameLayerDialog extends DialogElement {
  @query('input') private input!: HTMLInputElement;

  private rename(): void | Promise<void> {
    if (!this.input.value.trim()) throw new Error('A layer needs a name.');
    return renameLayer(this.editor, currentItem(this.editor), this.input.value);
  }

  protected override parts(): DialogParts {
    const { name } = currentItem(this.editor);
    return {
      heading: 'Rename layer',
      body: html`<label class="field"
        >Name <input class="wide" maxlength=${LONGEST_NAME} .value=${name}
      /></label>`,
      action: { label: 'Rename', run: () => this.rename() },
    };
  }
}
