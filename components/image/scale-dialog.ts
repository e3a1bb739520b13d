import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { checkScaledLimits, scalePicture } from '../../src/document/reshape.js';
import { headOf } from '../../src/editor/core/actions.js';
import { transact } from '../../src/editor/core/transact.js';
import type { Size } from '../../src/pixels/rect.js';
import type { DialogParts } from '../base/dialog-element.js';
import { SizeDialog } from '../base/size-dialog.js';

@customElement('jaggies-scale-dialog')
export default class ScaleDialog extends SizeDialog {
  protected override original(): Size {
    return headOf(this.editor).picture;
  }

  protected override check(size: Size): void {
    checkScaledLimits(headOf(this.editor).picture, size);
  }

  private scale(): Promise<void> {
    const size = this.size();
    this.check(size);
    const label = `Scale picture to ${size.width} × ${size.height}`;
    return this.closeAndEdit(() =>
      transact(this.editor, label, ({ picture }) => scalePicture(picture, size)),
    );
  }

  protected override parts(): DialogParts {
    const { width, height } = this.original();
    const note = (size: Size): unknown =>
      html`<p class="muted">
        ${
          size.width % width === 0 && size.height % height === 0
            ? 'Every layer and frame is scaled by nearest neighbour. At a whole multiple, all pixels stay equal in size.'
            : 'Every layer and frame is scaled by nearest neighbour. Some rows or columns will be dropped or repeated.'
        }
      </p>`;
    return {
      heading: 'Scale picture',
      body: html`${this.scaleFields()} ${this.account(note)}`,
      action: { label: 'Scale', run: () => this.scale() },
    };
  }
}
