import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { Settings2, Trash2 } from 'lucide';
import { headOf } from '../../src/editor/core/actions.js';
import type { Command } from '../../src/editor/core/editor.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { chosenSliceId, currentSlice } from '../../src/editor/edits/slice-actions.js';
import { sliceTool, slicesInFrame } from '../../src/tools/slice-tool.js';
import type { BarControl } from '../base/bar-control.js';
import { commandButton } from '../base/command-button.js';
import { openDialog } from '../base/dialogs/open-dialog.js';

export const sliceDialogCommands: readonly Command[] = [
  {
    id: 'slice-properties',
    label: 'Slice properties…',
    enabled: (editor) => currentSlice(editor) !== undefined,
    run: openDialog(() => import('./slice-dialog.js')),
  },
];

export const sliceControls: BarControl = {
  place: 'options',
  shown: (editor) => currentTool(editor) === sliceTool && currentSlice(editor) !== undefined,
  content(editor) {
    const current = currentSlice(editor)?.slice;
    const choose = ({ target }: Event): void => {
      chosenSliceId(editor).value = Number((target as HTMLSelectElement).value);
    };
    return html`<div class="field">
      <select aria-label="Current slice" .style=${'max-width: 160px'} @change=${choose}>
        ${slicesInFrame(headOf(editor)).map(
          ({ slice }) =>
            html`<option value=${slice.id} .selected=${live(slice === current)}>${slice.name}</option>`,
        )}
      </select>
      ${commandButton(editor, 'slice-properties', Settings2)} ${commandButton(editor, 'delete-slice', Trash2)}
    </div>`;
  },
};
