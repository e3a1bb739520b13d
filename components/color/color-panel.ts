import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { ArrowLeftRight } from 'lucide';
import 'vanilla-colorful/hex-alpha-color-picker.js';
import { headOf } from '../../src/editor/actions.js';
import { firstColor, secondColor } from '../../src/editor/colors.js';
import { notify } from '../../src/editor/notices.js';
import { formatColor, tryParseColor, type Color } from '../../src/pixels/color.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';

const tint = (color: Color): string => `--tint: ${formatColor(color)}`;

@customElement('jaggies-color-panel')
export class ColorPanel extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        gap: 10px;
      }
      button.swatch {
        min-width: var(--control);
        padding: 0;
        background: linear-gradient(var(--tint), var(--tint)), var(--checker);
      }
      button.swatch[aria-pressed='true'] {
        box-shadow: 0 0 0 2px var(--accent);
      }
      hex-alpha-color-picker {
        width: 100%;
        height: 150px;
      }
      .palette {
        --control: 24px;
        display: grid;
        grid-template-columns: repeat(8, 1fr);
        gap: 3px;
      }
    `,
  ];

  @state() private editingSecond = false;

  private setColor(text: string): void {
    const color = tryParseColor(text);
    if (color === undefined)
      notify(this.editor, `“${text}” is not a colour. Write it as #rrggbb or #rrggbbaa.`);
    else (this.editingSecond ? secondColor : firstColor)(this.editor).value = color;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const [first, second] = [firstColor(editor), secondColor(editor)];
    const hex = formatColor((this.editingSecond ? second : first).value);
    const well = (label: string, color: Color, isSecond: boolean): TemplateResult =>
      html`<button
        class="swatch"
        .style=${tint(color)}
        aria-label=${label}
        title=${label}
        aria-pressed=${this.editingSecond === isSecond}
        @click=${() => (this.editingSecond = isSecond)}
      ></button>`;
    const swatch = (color: Color): TemplateResult =>
      html`<button
        class="swatch"
        .style=${tint(color)}
        aria-label=${formatColor(color)}
        @click=${() => (first.value = color)}
        @contextmenu=${(event: Event) => {
          event.preventDefault();
          second.value = color;
        }}
      ></button>`;
    return html`<div class="row">
        ${well('First colour', first.value, false)} ${well('Second colour', second.value, true)}
        ${commandButton(editor, 'swap-colors', ArrowLeftRight)}
        <input
          class="wide"
          aria-label="Hex colour"
          size="9"
          .value=${live(hex)}
          @change=${({ target }: Event) => this.setColor((target as HTMLInputElement).value)}
        />
      </div>
      <hex-alpha-color-picker
        .color=${hex}
        @color-changed=${({ detail }: CustomEvent<{ value: string }>) => this.setColor(detail.value)}
      ></hex-alpha-color-picker>
      <div class="palette" role="group" aria-label="Palette">
        ${headOf(editor).picture.palette.map(swatch)}
      </div>`;
  }
}
