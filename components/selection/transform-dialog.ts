import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { stretched, turned } from '../../src/document/cutout.js';
import { pivotOf, rescaled } from '../../src/document/in-view.js';
import { checkLimits } from '../../src/document/limits.js';
import { selectionBounds } from '../../src/document/selection-shape.js';
import { headOf } from '../../src/editor/core/actions.js';
import { transact } from '../../src/editor/core/transact.js';
import { rotationOption, turnsCleanly } from '../../src/editor/edits/rotation.js';
import { transformChosen } from '../../src/editor/edits/selection-edits.js';
import { visibleArea } from '../../src/editor/view/visible-area.js';
import { boundsOf, sameSize, type Rect, type Size } from '../../src/pixels/rect.js';
import { scaleAndTurn } from '../../src/pixels/resample.js';
import type { OptionSpec } from '../../src/raster/option.js';
import type { DialogParts } from '../base/dialog-element.js';
import { optionField } from '../base/option-field.js';
import { SizeDialog } from '../base/size-dialog.js';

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
export default class TransformDialog extends SizeDialog {
  @state() private angle = 0;

  protected override original(): Rect {
    const { picture } = headOf(this.editor);
    return selectionBounds(picture) ?? boundsOf(picture);
  }

  protected override check(size: Size): void {
    checkLimits(size);
    checkLimits(scaleAndTurn(size, size, this.angle).size);
  }

  private transform(): Promise<void> | undefined {
    const [size, box, angle] = [this.size(), this.original(), this.angle];
    this.check(size);
    const scales = !sameSize(size, box);
    if (!scales && angle % 360 === 0) return undefined;
    const label = !angle
      ? `Scale selection to ${size.width} × ${size.height}`
      : `${scales ? 'Scale and rotate' : 'Rotate'} selection by ${angle}°`;
    const [seen, clean] = [visibleArea(this.editor), turnsCleanly(this.editor).value];
    return this.closeAndEdit(() =>
      transact(this.editor, label, ({ picture, focus }) => {
        return transformChosen(
          this.editor,
          { picture, focus },
          {
            *alter(cutout) {
              const scaled = scales ? yield* stretched(cutout, rescaled(box, size, picture, seen)) : cutout;
              return turned(scaled, angle, { pivot: pivotOf(scaled, picture), clean });
            },
          },
        );
      }),
    );
  }

  protected override parts(): DialogParts {
    const clean = turnsCleanly(this.editor);
    const note = html`<p class="muted">
      No colour is added. You can also drag the handles around the selection.
    </p>`;
    const body = html`${this.scaleFields()}
      <div class="row">
        ${optionField(angleOption, this.angle, (angle) => (this.angle = Number(angle)))}
        <span class="muted">degrees clockwise</span>
      </div>
      ${optionField(rotationOption, clean.value ? 'clean' : 'nearest', (value) => (clean.value = value === 'clean'))}
      ${this.account(() => note)}`;
    return {
      heading: 'Scale or rotate selection',
      body,
      action: { label: 'Apply', run: () => this.transform() },
    };
  }
}
