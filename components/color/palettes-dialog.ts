import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { builtInPalettes, type NamedPalette } from '../../src/document/color/built-in-palettes.js';
import { isIndexed, setPalette } from '../../src/editor/edits/palette-actions.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { colorStrip } from './swatch.js';

@customElement('jaggies-palettes-dialog')
export default class PalettesDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    css`
      :host {
        --dialog-width: 460px;
      }
      .palettes {
        display: grid;
        margin: 0 -8px -8px;
      }
      .palettes button {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
        padding: 6px 8px 8px;
        text-align: left;
        white-space: normal;
      }
    `,
  ];

  private choice({ name, credit, colors }: NamedPalette): TemplateResult {
    const use = (): Promise<void> => this.attempt(() => setPalette(this.editor, `Palette: ${name}`, colors));
    return html`<button type="button" class="quiet" @click=${use}>
      <span><b>${name}</b> <span class="muted">${credit}</span></span
      >${colorStrip(colors)}
    </button>`;
  }

  protected override parts(): DialogParts {
    return {
      heading: 'Built-in palettes',
      body: html`<p class="muted">
          Choosing one replaces the palette.
          ${isIndexed(this.editor) ? 'Each pixel takes the nearest of its colours.' : 'The picture keeps its colours.'}
        </p>
        <div class="palettes">${builtInPalettes.map((palette) => this.choice(palette))}</div>`,
    };
  }
}
