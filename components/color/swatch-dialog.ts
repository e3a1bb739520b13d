import { css, html } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { currentSwatch, paletteOf } from '../../src/editor/edits/palette-actions.js';
import { editSwatch } from '../../src/editor/edits/palette-jobs.js';
import type { Color } from '../../src/pixels/color.js';
import { DialogElement, type DialogParts } from '../base/dialog-element.js';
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

@customElement('jaggies-swatch-dialog')
export default class SwatchDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      jaggies-color-editor {
        --picker-height: 190px;
      }
      .change {
        width: 120px;
      }
    `,
  ];

  @state() private color: Color | undefined;
  @state() private recolor = false;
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

  private save(index: number, old: Color): Promise<void> {
    if (!this.colorEditor.valid) throw new Error('Mend the hex colour first.');
    return editSwatch(this.editor, index, this.color ?? old, this.recolor);
  }

  protected override parts(): DialogParts {
    const index = (this.index ??= currentSwatch(this.editor));
    const old = paletteOf(this.editor)[index];
    const { color = old } = this;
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
        ${optionField(RECOLOR, this.recolor, (value) => (this.recolor = value === true))}`,
      action: { label: 'Change', run: () => this.save(index, old) },
    };
  }
}
