import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { gridOf } from '../../src/document/grid.js';
import { LIMITS } from '../../src/document/checks/limits.js';
import { headOf } from '../../src/editor/core/actions.js';
import { setGrid, showCells } from '../../src/editor/edits/grid-actions.js';
import type { Trial } from '../../src/editor/view/tried-edit.js';
import type { Rect } from '../../src/pixels/rect.js';
import type { DialogParts } from '../base/dialogs/dialog-element.js';
import { DockedDialog } from '../base/dialogs/docked-dialog.js';
import { optionField } from '../base/option-field.js';

const FIELDS = [
  { id: 'width', label: 'Cell width', min: 1 },
  { id: 'height', label: 'Cell height', min: 1 },
  { id: 'x', label: 'Offset X', min: -LIMITS.side },
  { id: 'y', label: 'Offset Y', min: -LIMITS.side },
] as const;

@customElement('jaggies-grid-dialog')
export default class GridDialog extends DockedDialog {
  @state() private typed: Partial<Rect> = {};

  private get grid(): Rect {
    return { ...gridOf(headOf(this.editor).picture), ...this.typed };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    showCells(this.editor).value = true;
  }

  protected override trial(): Trial {
    const { grid } = this;
    return ({ picture }) => ({ ...picture, grid });
  }

  protected override parts(): DialogParts {
    const { grid } = this;
    const fields = FIELDS.map((field) =>
      optionField(
        { ...field, type: 'number', initial: grid[field.id], max: LIMITS.side, integer: true },
        grid[field.id],
        (value) => (this.typed = { ...this.typed, [field.id]: value }),
      ),
    );
    return {
      heading: 'Grid',
      body: html`<div class="fields">${fields}</div>
        <p class="muted">With a marquee, double-click a cell to select it.</p>`,
      action: { label: 'Apply', run: () => this.closeAndEdit(() => setGrid(this.editor, this.grid)) },
    };
  }
}
