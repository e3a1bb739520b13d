import { css, html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { ArrowLeftRight } from 'lucide';
import { firstColor, secondColor } from '../../src/editor/drawing/colors.js';
import type { Color } from '../../src/pixels/color.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';
import './color-editor.js';
import { swatchStyles, tint } from './swatch.js';

/** The two colours that the buttons paint, and an editor for the one that is chosen. */
@customElement('jaggies-color-panel')
export class ColorPanel extends EditorElement {
  static override styles = [
    controls,
    swatchStyles,
    css`
      button.swatch {
        flex: none;
        width: 36px;
        min-height: 26px;
        outline-offset: 2px;
      }
      button.swatch[aria-pressed='true'] {
        box-shadow:
          0 0 0 2px var(--accent),
          inset 0 0 0 1px var(--surface);
      }
    `,
  ];

  @state() private editingSecond = false;
  private lastFirst: Color | undefined;

  protected override render(): TemplateResult {
    const { editor } = this;
    const [first, second] = [firstColor(editor), secondColor(editor)];
    // A colour taken from the palette or the picture is the one to show.
    if (first.value !== this.lastFirst) this.editingSecond = false;
    this.lastFirst = first.value;
    const edited = this.editingSecond ? second : first;
    const well = (label: string, button: string, color: Color, isSecond: boolean): TemplateResult =>
      html`<button
        class="swatch"
        .style=${tint(color)}
        aria-label=${label}
        title="${label}, painted by the ${button} button"
        aria-pressed=${this.editingSecond === isSecond}
        @click=${() => (this.editingSecond = isSecond)}
      ></button>`;
    return html`<jaggies-color-editor
      .color=${edited.value}
      .changed=${(color: Color) => (edited.value = color)}
    >
      ${well('First colour', 'left', first.value, false)}
      ${well('Second colour', 'right', second.value, true)}
      ${commandButton(editor, 'swap-colors', ArrowLeftRight)}
    </jaggies-color-editor>`;
  }
}

export const colorPanel: SidebarPanel = {
  heading: 'Colour',
  place: 'upper',
  content: (editor) => html`<jaggies-color-panel .editor=${editor}></jaggies-color-panel>`,
};
