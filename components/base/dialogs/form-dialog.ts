import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Editor } from '../../../src/editor/core/editor.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../../src/raster/option.js';
import { DialogElement, type DialogParts } from './dialog-element.js';
import { optionField } from '../option-field.js';

export interface Form {
  readonly heading: string;
  readonly fields: readonly OptionSpec[];
  /** The main button's label. */
  readonly action: string;
  /** Shown under the fields: a note, or a preview. */
  describe?(values: OptionValues): unknown;
  run(values: OptionValues): void | Promise<void>;
}

@customElement('jaggies-form-dialog')
class FormDialog extends DialogElement {
  form!: Form;
  @state() private given: OptionValues = {};

  protected override parts(): DialogParts {
    const { form } = this;
    const values = repairOptions(form.fields, this.given);
    const fields = form.fields.map((spec) =>
      optionField(spec, values[spec.id], (value) => (this.given = { ...this.given, [spec.id]: value })),
    );
    return {
      heading: form.heading,
      body: html`<div class="fields">${fields}</div>
        ${form.describe?.(values)}`,
      action: { label: form.action, run: () => form.run(repairOptions(form.fields, this.given)) },
    };
  }
}

/** Asks for a few options in a dialog. */
export function showForm(editor: Editor, form: Form): void {
  void Object.assign(new FormDialog(), { form }).show(editor);
}
