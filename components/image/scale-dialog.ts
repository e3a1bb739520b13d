import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { checkScaledLimits, scalePicture } from '../../src/document/reshape.js';
import { headOf } from '../../src/editor/core/actions.js';
import { asPixelLayers } from '../../src/editor/core/agreement.js';
import { transact } from '../../src/editor/core/transact.js';
import { scaleWithShapes } from '../../src/paint/shapes/reshape-shapes.js';
import { hasShapes } from '../../src/paint/shapes/shape-cels.js';
import type { Size } from '../../src/pixels/rect.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { EditDialog } from '../base/dialogs/edit-dialog.js';
import { SizeForm } from '../base/dialogs/size-form.js';

@customElement('jaggies-scale-dialog')
export default class ScaleDialog extends EditDialog {
  @state() private redraws = true;
  private readonly form = new SizeForm(this, {
    original: () => headOf(this.editor).picture,
    check: (size) => checkScaledLimits(headOf(this.editor).picture, size),
    changed: () => (this.problem = ''),
  });

  private scale(): Promise<void> {
    const size = this.form.checked();
    const label = `Scale picture to ${size.width} × ${size.height}`;
    return this.closeAndEdit(() =>
      transact(this.editor, label, ({ picture }) =>
        this.redraws
          ? scaleWithShapes(picture, size)
          : scalePicture(
              asPixelLayers(
                picture,
                picture.layers.filter(({ kind }) => kind === 'shapes'),
              ),
              size,
            ),
      ),
    );
  }

  protected override parts(): DialogParts {
    const { width, height } = headOf(this.editor).picture;
    const isLive = hasShapes(headOf(this.editor).picture);
    const how = !isLive
      ? 'Every layer and frame is scaled by nearest neighbour.'
      : this.redraws
        ? 'Shapes are redrawn at the new size, and stay shapes. Pixel layers are scaled by nearest neighbour.'
        : 'Shapes become pixels, and every layer and frame is scaled by nearest neighbour.';
    const note = (size: Size): unknown =>
      html`<p class="muted">
        ${how}
        ${
          size.width % width === 0 && size.height % height === 0
            ? 'At a whole multiple, all pixels stay equal in size.'
            : 'Some rows or columns will be dropped or repeated.'
        }
      </p>`;
    const redraw = html`<label class="field">
      <input type="checkbox" .checked=${this.redraws} @change=${() => (this.redraws = !this.redraws)} />
      Redraw shapes
    </label>`;
    return {
      heading: 'Scale picture',
      body: html`${this.form.scaleFields()} ${isLive ? redraw : nothing}
      ${this.form.account(note, this.problem)}`,
      action: { label: 'Scale', run: () => this.scale() },
    };
  }
}
