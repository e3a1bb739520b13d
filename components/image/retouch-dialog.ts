import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { retouchCels, type Retouch } from '../../src/document/retouch.js';
import { transact } from '../../src/editor/core/transact.js';
import { celsInScope, retouchPreview, type Scope } from '../../src/editor/edits/retouching.js';
import { headOf } from '../../src/editor/core/actions.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { BLACK, formatColor, tryParseColor, withAlpha, type Color } from '../../src/pixels/color.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../src/raster/option.js';
import '../base/bitmap.js';
import { DialogElement, type DialogParts } from '../base/dialog-element.js';
import { optionField } from '../base/option-field.js';
import { EditDialog } from '../base/edit-dialog.js';

const scopeOption: OptionSpec = {
  id: 'scope',
  label: 'Apply to',
  type: 'choice',
  initial: 'picture',
  choices: [
    { value: 'picture', label: 'All layers and frames' },
    { value: 'layer', label: 'This layer, all frames' },
    { value: 'frame', label: 'This frame, all layers' },
    { value: 'cel', label: 'This layer of this frame' },
  ] satisfies { value: Scope; label: string }[],
};

export interface RetouchForm {
  readonly heading: string;
  readonly action: string;
  /** The colours to ask for, by label, with what each starts as. */
  readonly colors: Readonly<Record<string, Color>>;
  readonly fields: readonly OptionSpec[];
  retouch(colors: readonly Color[], values: OptionValues): Retouch;
}

/** Asks for colours and options, and shows what they would do to the current frame. */
export abstract class RetouchDialog extends EditDialog {
  static override styles: CSSResultGroup = [
    DialogElement.styles,
    css`
      .hex {
        width: 96px;
        font-family: var(--mono);
      }
      .preview {
        height: 208px;
      }
    `,
  ];

  @state() private given: OptionValues = {};
  /** By label, as typed. */
  @state() private typed: Readonly<Record<string, string>> = {};

  protected abstract form(): RetouchForm;

  private colorText(label: string): string {
    return this.typed[label] ?? formatColor(this.form().colors[label]);
  }

  private values(): OptionValues {
    return repairOptions([...this.form().fields, scopeOption], this.given);
  }

  /** Throws if a colour cannot be read. */
  private retouch(): Retouch {
    const colors = Object.keys(this.form().colors).map((label) => {
      const color = tryParseColor(this.colorText(label));
      if (color === undefined)
        throw new RangeError(`“${label}” must be a colour such as #3a72e0 or #3a72e080.`);
      return color;
    });
    return this.form().retouch(colors, this.values());
  }

  private apply(): Promise<void> {
    const retouch = this.retouch();
    const cels = celsInScope(headOf(this.editor), this.values().scope as Scope);
    return this.closeAndEdit(() =>
      transact(this.editor, this.form().heading, ({ picture }) => retouchCels(picture, cels, retouch)),
    );
  }

  private colorField(label: string): TemplateResult {
    const text = this.colorText(label);
    const type = ({ target }: Event): void => {
      this.typed = { ...this.typed, [label]: (target as HTMLInputElement).value };
      this.problem = '';
    };
    const opaque = formatColor(withAlpha(tryParseColor(text) ?? BLACK, 255));
    return html`<div class="field">
      <span aria-hidden="true">${label}</span>
      <input
        class="hex"
        aria-label=${label}
        spellcheck="false"
        .value=${live(text)}
        @input=${type}
        @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      />
      <input type="color" aria-label="Choose: ${label}" .value=${opaque} @input=${type} />
    </div>`;
  }

  private preview(): unknown {
    const head = headOf(this.editor);
    try {
      const { image, whole } = retouchPreview(
        head,
        celsInScope(head, this.values().scope as Scope),
        this.retouch(),
      );
      const notes = [
        hasSelection(this.editor) && 'Only selected pixels change.',
        head.picture.layers.some(({ locked }) => locked) && 'Locked layers stay as they are.',
        !whole && 'The preview shows a part of the picture.',
      ].filter(Boolean);
      return html`<jaggies-bitmap class="preview" .image=${image} fit="192"></jaggies-bitmap>
        ${notes.length > 0 ? html`<p class="muted">${notes.join(' ')}</p>` : nothing}`;
    } catch (error) {
      return html`<jaggies-bitmap></jaggies-bitmap
        >${this.problem ? nothing : html`<p class="error">${messageOf(error)}</p>`}`;
    }
  }

  protected override parts(): DialogParts {
    const { heading, action, colors, fields } = this.form();
    const values = this.values();
    const options = [...fields, scopeOption].map((spec) =>
      optionField(spec, values[spec.id], (value) => (this.given = { ...this.given, [spec.id]: value })),
    );
    const body = html`<div class="fields">
        ${Object.keys(colors).map((label) => this.colorField(label))} ${options}
      </div>
      ${this.preview()}`;
    return { heading, body, action: { label: action, run: () => this.apply() } };
  }
}
