import { css, html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { stretched, turned } from '../../src/document/selection/cutout.js';
import { pivotOf, rescaled } from '../../src/document/selection/in-view.js';
import { checkLimits } from '../../src/document/checks/limits.js';
import { selectionBounds } from '../../src/document/selection/selection-shape.js';
import { headOf } from '../../src/editor/core/actions.js';
import { transact } from '../../src/editor/core/transact.js';
import { rotationOption, turnsCleanly } from '../../src/editor/edits/rotation.js';
import { transformChosen } from '../../src/editor/edits/selection-edits.js';
import type { Trial } from '../../src/editor/view/tried-edit.js';
import { visibleArea } from '../../src/editor/view/visible-area.js';
import { boundsOf, sameSize, type Rect } from '../../src/pixels/rect.js';
import { scaleAndTurn } from '../../src/pixels/resample.js';
import type { OptionSpec } from '../../src/raster/option.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { DockedDialog } from '../base/dialogs/docked-dialog.js';
import { optionField } from '../base/option-field.js';
import { SizeForm } from '../base/dialogs/size-form.js';

const angleOption: OptionSpec = {
  id: 'angle',
  label: 'Angle',
  type: 'number',
  initial: 0,
  min: -360,
  max: 360,
  integer: false,
};

@customElement('jaggies-transform-dialog')
export default class TransformDialog extends DockedDialog {
  static override styles = [
    DockedDialog.styles,
    css`
      .row:has(> .field) {
        column-gap: 8px;
      }
      .unit {
        display: none;
      }
      [aria-label='Presets'] {
        gap: 2px;
      }
      [aria-label='Presets'] button {
        flex: 1;
        padding: 0;
      }
    `,
  ];

  @state() private angle = 0;
  private readonly form = new SizeForm(this, {
    original: () => this.box(),
    check: (size) => [size, scaleAndTurn(size, size, this.angle).size].forEach((each) => checkLimits(each)),
    changed: () => (this.problem = ''),
  });

  private box(): Rect {
    const { picture } = headOf(this.editor);
    return selectionBounds(picture) ?? boundsOf(picture);
  }

  /** Nothing if the numbers ask for no change. */
  protected override trial(): Trial | undefined {
    const [size, box, angle] = [this.form.checked(), this.box(), this.angle];
    const scales = !sameSize(size, box);
    if (!scales && angle % 360 === 0) return undefined;
    const [seen, clean] = [visibleArea(this.editor), turnsCleanly(this.editor).value];
    return ({ picture, focus }) =>
      transformChosen(
        this.editor,
        { picture, focus },
        {
          *alter(cutout) {
            const scaled = scales ? yield* stretched(cutout, rescaled(box, size, picture, seen)) : cutout;
            return turned(scaled, angle, { pivot: pivotOf(scaled, picture), clean });
          },
        },
      );
  }

  private transform(): Promise<void> | undefined {
    const [edit, size] = [this.trial(), this.form.size()];
    const label = !this.angle
      ? `Scale selection to ${size.width} × ${size.height}`
      : `${sameSize(size, this.box()) ? 'Rotate' : 'Scale and rotate'} selection by ${this.angle}°`;
    return edit && this.closeAndEdit(() => transact(this.editor, label, edit));
  }

  protected override parts(): DialogParts {
    const clean = turnsCleanly(this.editor);
    const note = html`<p class="muted">No colour is added.</p>`;
    const body = html`${this.form.scaleFields()}
      <div class="row">
        ${optionField(angleOption, this.angle, (angle) => (this.angle = Number(angle)))}
        <span class="muted">degrees clockwise</span>
      </div>
      ${optionField(rotationOption, clean.value ? 'clean' : 'nearest', (value) => (clean.value = value === 'clean'))}
      ${this.form.account(() => note, this.problem)}`;
    return {
      heading: 'Scale or rotate selection',
      body,
      aside: this.previewField(),
      action: { label: 'Apply', run: () => this.transform() },
    };
  }
}
