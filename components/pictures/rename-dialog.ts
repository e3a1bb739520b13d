import { html } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { headOf } from '../../src/editor/core/actions.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';

@customElement('jaggies-rename-dialog')
export default class RenameDialog extends DialogElement {
  @query('input') private input!: HTMLInputElement;

  private rename(): void {
    const name = this.input.value.trim();
    if (!name) throw new Error('A picture needs a name.');
    this.editor.document.value.rename(name);
  }

  protected override parts(): DialogParts {
    return {
      heading: 'Rename picture',
      body: html`<label class="field">Name <input class="wide" .value=${headOf(this.editor).name} /></label>`,
      action: { label: 'Rename', run: () => this.rename() },
    };
  }
}
