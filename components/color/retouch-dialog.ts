import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { layersIn } from '../../src/document/frames/range.js';
import { headOf } from '../../src/editor/core/actions.js';
import { messageOf } from '../../src/editor/core/notices.js';
import {
  lockedNote,
  rangeOfScope,
  rangeRefusal,
  retouch,
  SCOPE_LABELS,
  scopesOf,
  type Retouching,
  type Scope,
} from '../../src/editor/edits/retouching.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import type { Trial } from '../../src/editor/view/tried-edit.js';
import {
  repairOptions,
  type OptionSpec,
  type OptionValue,
  type OptionValues,
} from '../../src/raster/option.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { DockedDialog } from '../base/dialogs/docked-dialog.js';
import { optionField } from '../base/option-field.js';

export interface RetouchForm {
  readonly heading: string;
  readonly action: string;
  /** Names the undo step, where the heading would not do. */
  label?(values: OptionValues): string;
  /** Controls of its own, which come first. */
  readonly controls?: unknown;
  readonly fields?: readonly OptionSpec[];
  readonly note?: string;
  /** It changes only some pixels of a colour, which it cannot do on a shape layer. */
  readonly partial?: boolean;
  /** Throws if what was typed cannot be read. */
  retouching(values: OptionValues): Retouching;
}

/** Asks how to change colours and where, and shows the result on the canvas. */
export abstract class RetouchDialog extends DockedDialog {
  @state() protected given: OptionValues = {};

  protected abstract form(): RetouchForm;

  protected set(id: string, value: OptionValue | undefined): void {
    this.given = { ...this.given, [id]: value };
    this.problem = '';
  }

  private fields({ fields = [] }: RetouchForm): OptionSpec[] {
    const choices = scopesOf(this.editor).map((value) => ({ value, label: SCOPE_LABELS[value] }));
    return [
      {
        id: 'scope',
        label: 'Apply to',
        description:
          'A layer counts in all its frames, and a frame with all its layers. A cel is one layer of one frame',
        type: 'choice',
        initial: choices[0].value,
        choices,
      },
      ...fields,
    ];
  }

  private chosen(form: RetouchForm): { values: OptionValues; scope: Scope } {
    const values = repairOptions(this.fields(form), this.given);
    return { values, scope: values.scope as Scope };
  }

  protected override trial(): Trial {
    const form = this.form();
    const { values, scope } = this.chosen(form);
    const [retouching, range] = [form.retouching(values), rangeOfScope(this.editor, scope)];
    return (snapshot) => retouching(snapshot, range);
  }

  /** Throws why the edit cannot be made. */
  private checked(form: RetouchForm): Retouching {
    const { values, scope } = this.chosen(form);
    const refusal = rangeRefusal(headOf(this.editor), rangeOfScope(this.editor, scope));
    if (refusal) throw new Error(refusal);
    return form.retouching(values);
  }

  private apply(): Promise<void> {
    const form = this.form();
    const [{ values, scope }, retouching] = [this.chosen(form), this.checked(form)];
    return this.closeAndEdit(() =>
      retouch(this.editor, form.label?.(values) ?? form.heading, retouching, scope),
    );
  }

  private notes(form: RetouchForm, scope: Scope): unknown {
    const [{ picture }, range] = [headOf(this.editor), rangeOfScope(this.editor, scope)];
    try {
      this.checked(form);
    } catch (error) {
      return this.problem ? nothing : html`<p class="error">${messageOf(error)}</p>`;
    }
    const selected = hasSelection(this.editor);
    const notes = [
      form.note,
      selected && 'Only selected pixels change.',
      lockedNote(picture, range, ['stays as it is', 'stay as they are']),
      (selected || form.partial) &&
        layersIn(picture, range).some(({ kind }) => kind === 'shapes') &&
        'Shape layers stay as they are.',
    ].filter(Boolean);
    return notes.length > 0 ? html`<p class="muted">${notes.join(' ')}</p>` : nothing;
  }

  protected override parts(): DialogParts {
    const form = this.form();
    const { values, scope } = this.chosen(form);
    const [where, ...others] = this.fields(form).map((spec) => ({
      isFlag: spec.type === 'flag',
      field: optionField(spec, values[spec.id], (value) => this.set(spec.id, value)),
    }));
    const ordered = [
      ...others.filter(({ isFlag }) => !isFlag),
      where,
      ...others.filter(({ isFlag }) => isFlag),
    ];
    return {
      heading: form.heading,
      body: html`<div class="fields">${form.controls}${ordered.map(({ field }) => field)}</div>
        ${this.notes(form, scope)}`,
      aside: this.previewField(),
      action: { label: form.action, run: () => this.apply() },
    };
  }
}
