import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { formatColor, parseColor } from '../../src/pixels/color.js';
import type { ChoiceOption } from '../../src/raster/option.js';
import { CHECKER_SIDES } from '../../src/render/checkerboard.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { DockedDialog } from '../base/dialogs/docked-dialog.js';
import { optionField } from '../base/option-field.js';
import { checkerboard, checkerLook, checkerSide, ownCheckerColors } from './checkerboard.js';

const LOOK: ChoiceOption = {
  id: 'look',
  label: 'Colours',
  type: 'choice',
  initial: 'theme',
  choices: [
    { value: 'theme', label: 'Follow the theme' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
    { value: 'own', label: 'My own' },
  ],
};

const SIDE: ChoiceOption = {
  id: 'side',
  label: 'Squares',
  type: 'choice',
  initial: '8',
  choices: CHECKER_SIDES.map((side) => ({ value: String(side), label: `${side} px` })),
};

/** Each choice takes effect at once, and holds for every picture. */
@customElement('jaggies-checkerboard-dialog')
export default class CheckerboardDialog extends DockedDialog {
  protected override trial(): undefined {
    return undefined;
  }

  private colorField(label: string, index: 0 | 1): TemplateResult {
    const { editor } = this;
    const { colors } = checkerboard(editor).value;
    const choose = ({ target }: Event): void => {
      const color = parseColor((target as HTMLInputElement).value);
      ownCheckerColors(editor).value = index === 0 ? [color, colors[1]] : [colors[0], color];
      checkerLook(editor).value = 'own';
    };
    return html`<label class="field"
      ><span>${label}</span><input type="color" .value=${formatColor(colors[index])} @input=${choose}
    /></label>`;
  }

  protected override parts(): DialogParts {
    const [look, side] = [checkerLook(this.editor), checkerSide(this.editor)];
    return {
      heading: 'Checkerboard',
      body: html`<div class="fields">
          ${optionField(LOOK, look.value, (value) => (look.value = String(value)))}
          ${this.colorField('First', 0)} ${this.colorField('Second', 1)}
          ${optionField(SIDE, String(side.value), (value) => (side.value = Number(value)))}
        </div>
        <p class="muted">It shows where a picture is transparent, and is never exported.</p>
        <div class="row">
          <span class="wide"></span><button type="button" class="primary" @click=${this.close}>Done</button>
        </div>`,
    };
  }
}
