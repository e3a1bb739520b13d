import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { headOf } from '../../src/editor/core/actions.js';
import { preference } from '../../src/editor/core/editor.js';
import { currentSwatch } from '../../src/editor/edits/palette-actions.js';
import { editSwatch, swatchLockNote, withSwatch } from '../../src/editor/edits/palette-jobs.js';
import type { Trial } from '../../src/editor/view/tried-edit.js';
import { TRANSPARENT, type Color } from '../../src/pixels/color.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { DockedDialog } from '../base/dialogs/docked-dialog.js';
import { optionField } from '../base/option-field.js';
import './color-editor.js';
import type { ColorEditor } from './color-editor.js';
import { colorStrip } from './swatch.js';

const RECOLOR = {
  id: 'recolor',
  label: 'Change it in the picture too',
  type: 'flag',
  initial: false,
} as const;

const recolors = preference('swatch-recolors', RECOLOR.initial as boolean);

@customElement('jaggies-swatch-dialog')
export default class SwatchDialog extends DockedDialog {
  static override styles = [
    DockedDialog.styles,
    css`
      jaggies-color-editor {
        --picker-height: 190px;
      }
      .change {
        width: 96px;
      }
    `,
  ];

  @state() private color: Color | undefined;
  @query('jaggies-color-editor') private colorEditor!: ColorEditor;
  private index: number | undefined;

  protected override firstUpdated(): void {
    super.firstUpdated();
    this.colorEditor.focus();
  }

  /** The editor's fields lie in a shadow root of their own, where Enter does not reach the form. */
  private onKey(event: KeyboardEvent): void {
    const field = event.composedPath()[0];
    if (event.key !== 'Enter' || !(field instanceof HTMLInputElement)) return;
    field.dispatchEvent(new Event('change'));
    this.renderRoot.querySelector('form')?.requestSubmit();
  }

  protected override trial(): Trial {
    const [{ index = 0, color }, recolor] = [this, recolors(this.editor).value];
    return ({ picture }) => (color === undefined ? picture : withSwatch(picture, index, color, recolor));
  }

  private save(index: number, old: Color): Promise<void> {
    if (!this.colorEditor.valid) throw new Error('Mend the hex colour first.');
    return this.closeAndEdit(() =>
      editSwatch(this.editor, index, this.color ?? old, recolors(this.editor).value),
    );
  }

  protected override parts(): DialogParts {
    const index = (this.index ??= currentSwatch(this.editor));
    const [{ picture }, recolor] = [headOf(this.editor), recolors(this.editor)];
    const old = picture.palette[index] ?? TRANSPARENT;
    const { color = old } = this;
    const changesPixels = picture.indexed || recolor.value;
    const notes = [
      picture.indexed &&
        (index === picture.indexed.transparent
          ? 'This is the transparent entry: only a background layer shows its colour.'
          : `Every pixel of entry ${index} changes with it.`),
      changesPixels && swatchLockNote(picture),
    ].filter(Boolean);
    return {
      heading: 'Edit palette colour',
      body: html`<jaggies-color-editor
          .color=${color}
          .changed=${(changed: Color) => (this.color = changed)}
          @keydown=${this.onKey}
          ><div class="change" title="Before and after">
            ${colorStrip([old, color])}
          </div></jaggies-color-editor
        >
        ${picture.indexed ? nothing : optionField(RECOLOR, recolor.value, (value) => (recolor.value = value === true))}
        ${notes.length > 0 ? html`<p class="muted">${notes.join(' ')}</p>` : nothing}`,
      aside: changesPixels ? this.previewField() : undefined,
      action: { label: 'Change', run: () => this.save(index, old) },
    };
  }
}
