import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { isIndexed } from '../../src/editor/edits/palette-actions.js';
import { recoloring } from '../../src/editor/edits/retouching.js';
import { brightnessContrast, hueSaturation, invert, type Adjustment } from '../../src/pixels/adjustments.js';
import type { NumberOption } from '../../src/raster/option.js';
import { optionField } from '../base/option-field.js';
import { paletteFollows } from './palette-follows.js';
import { RetouchDialog, type RetouchForm } from './retouch-dialog.js';

const amount = (label: string, most = 100): NumberOption => ({
  id: label,
  label,
  type: 'number',
  initial: 0,
  min: -most,
  max: most,
  integer: true,
});

/** Changes every colour by one rule, which has a slider for each of its amounts. */
abstract class AdjustDialog extends RetouchDialog {
  static override styles = [
    RetouchDialog.styles,
    css`
      .amount {
        display: grid;
      }
      .amount .field {
        justify-content: space-between;
      }
      input[type='range'] {
        min-height: 24px;
        margin: 0;
      }
    `,
  ];

  protected abstract readonly heading: string;
  protected abstract readonly amounts: readonly NumberOption[];

  protected abstract readonly adjustment: (...amounts: number[]) => Adjustment;

  private slider(spec: NumberOption, value: number): TemplateResult {
    return html`<div class="amount">
      ${optionField(spec, value, (typed) => this.set(spec.id, typed))}
      <input
        type="range"
        aria-label="${spec.label} slider"
        title="Double-click for no change"
        min=${spec.min}
        max=${spec.max}
        .value=${live(String(value))}
        @input=${({ target }: Event) => this.set(spec.id, (target as HTMLInputElement).valueAsNumber)}
        @dblclick=${() => this.set(spec.id, 0)}
      />
    </div>`;
  }

  protected override form(): RetouchForm {
    const values = this.amounts.map(({ id }) => Number(this.given[id] ?? 0));
    return {
      heading: this.heading,
      action: 'Apply',
      controls: this.amounts.map((spec, at) => this.slider(spec, values[at])),
      fields: [paletteFollows(isIndexed(this.editor))],
      retouching: ({ inPalette }) => recoloring(this.adjustment(...values), inPalette === true),
    };
  }
}

@customElement('jaggies-hue-dialog')
export class HueDialog extends AdjustDialog {
  protected override readonly heading = 'Hue and saturation';
  protected override readonly amounts = [amount('Hue', 180), amount('Saturation'), amount('Lightness')];
  protected override readonly adjustment = hueSaturation;
}

@customElement('jaggies-brightness-dialog')
export class BrightnessDialog extends AdjustDialog {
  protected override readonly heading = 'Brightness and contrast';
  protected override readonly amounts = [amount('Brightness'), amount('Contrast')];
  protected override readonly adjustment = brightnessContrast;
}

@customElement('jaggies-invert-dialog')
export class InvertDialog extends AdjustDialog {
  protected override readonly heading = 'Invert colours';
  protected override readonly amounts = [];
  protected override readonly adjustment = (): Adjustment => invert;
}
