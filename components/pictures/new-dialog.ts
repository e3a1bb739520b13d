import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { indexedExactly } from '../../src/document/color/color-mode.js';
import { newPicture } from '../../src/document/picture.js';
import { firstEntry } from '../../src/history/journal.js';
import { startedWithShapes } from '../../src/paint/shapes/new-shapes.js';
import { parseColor, TRANSPARENT } from '../../src/pixels/color.js';
import { finish } from '../../src/pixels/work.js';
import type { OptionSpec } from '../../src/raster/option.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { optionField } from '../base/option-field.js';
import { examplesButton } from '../examples/examples-button.js';

const PRESETS = [
  [16, 16],
  [32, 32],
  [64, 64],
  [128, 128],
  [320, 180],
];

const MODE: OptionSpec = {
  id: 'mode',
  label: 'Colour mode',
  type: 'choice',
  initial: 'rgba',
  choices: [
    { value: 'rgba', label: 'RGBA: any colour' },
    { value: 'indexed', label: 'Indexed: the palette’s entries' },
  ],
};

const SHAPES: OptionSpec = {
  id: 'shapes',
  label: 'Start on a shape layer',
  description: 'What you draw stays editable: move it, or change its algorithm, at any time',
  type: 'flag',
  initial: false,
};

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

@customElement('jaggies-new-dialog')
export default class NewDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 410px;
      }
      .presets {
        gap: 4px;
      }
      .presets button {
        flex: auto;
        padding: 0 2px;
      }
    `,
  ];

  @state() private name = 'Untitled';
  @state() private width = '64';
  @state() private height = '64';
  @state() private transparent = true;
  @state() private color = '#ffffff';
  @state() private indexed = false;
  @state() private shapes = false;

  private create(): Promise<void> {
    const size = { width: Number(this.width), height: Number(this.height) };
    const plain = newPicture(size, this.transparent ? TRANSPARENT : parseColor(this.color));
    const pixels = this.indexed ? finish(indexedExactly(plain)) : plain;
    const picture = this.shapes ? startedWithShapes(pixels) : pixels;
    return this.editor.shelf.add(firstEntry(this.name.trim() || 'Untitled', picture));
  }

  protected override parts(): DialogParts {
    const preset = (size: number[]): unknown => {
      const [width, height] = size.map(String);
      return html`<button
        type="button"
        aria-pressed=${width === this.width && height === this.height}
        @click=${() => Object.assign(this, { width, height })}
      >
        ${width} × ${height}
      </button>`;
    };
    const side = (label: string, name: 'width' | 'height'): unknown =>
      html`<label class="field">
        ${label}
        <input
          type="number"
          min="1"
          .value=${this[name]}
          @input=${(event: Event) => (this[name] = valueOf(event))}
        />
      </label>`;
    const background = (label: string, transparent: boolean): unknown =>
      html`<label class="field">
        <input
          type="radio"
          name="background"
          .checked=${this.transparent === transparent}
          @change=${() => (this.transparent = transparent)}
        />
        ${label}
      </label>`;
    const body = html`
      <label class="field">
        Name
        <input class="wide" .value=${this.name} @input=${(event: Event) => (this.name = valueOf(event))} />
      </label>
      <div class="row">
        ${side('Width', 'width')} ${side('Height', 'height')} <span class="muted">pixels</span>
      </div>
      <div class="row presets" role="group" aria-label="Presets">${PRESETS.map(preset)}</div>
      <div class="row" role="group" aria-label="Background">
        Background ${background('Transparent', true)} ${background('Colour', false)}
        <input
          type="color"
          aria-label="Background colour"
          .value=${this.color}
          @input=${(event: Event) => Object.assign(this, { color: valueOf(event), transparent: false })}
        />
      </div>
      ${optionField(MODE, this.indexed ? 'indexed' : 'rgba', (mode) => (this.indexed = mode === 'indexed'))}
      ${optionField(SHAPES, this.shapes, (shapes) => (this.shapes = shapes === true))}
    `;
    return {
      heading: 'New picture',
      body,
      aside: examplesButton(this.editor),
      action: { label: 'Create', run: () => this.create() },
    };
  }
}
