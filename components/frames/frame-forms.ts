import { html } from 'lit';
import { LONGEST_MS } from '../../src/document/frames.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { frameIndex, framesOf, setDuration } from '../../src/editor/edits/frame-actions.js';
import { onionOptions, onionSettings } from '../../src/editor/view/onion-skin.js';
import { showOnionSkin } from '../../src/editor/view/shown-stack.js';
import { repairOptions, type OptionSpec } from '../../src/raster/option.js';
import { showForm } from '../base/form-dialog.js';

export function askDuration(editor: Editor): void {
  const index = frameIndex(editor);
  const { id, ms: initial } = framesOf(editor)[index];
  showForm(editor, {
    heading: `Duration of frame ${index + 1}`,
    fields: [
      { id: 'ms', label: 'Milliseconds', type: 'number', initial, min: 1, max: LONGEST_MS, integer: true },
      { id: 'all', label: 'For all frames', type: 'flag', initial: false },
    ],
    describe: ({ ms }) =>
      html`<p class="muted">${Number((1000 / Number(ms)).toPrecision(3))} frames a second</p>`,
    action: 'Set',
    run: ({ ms, all }) => setDuration(editor, Number(ms), all ? undefined : id),
  });
}

export function askOnionSettings(editor: Editor): void {
  const current = repairOptions(onionOptions, onionSettings(editor).value);
  showForm(editor, {
    heading: 'Onion skin',
    fields: onionOptions.map((spec) => ({ ...spec, initial: current[spec.id] }) as OptionSpec),
    action: 'Show',
    run(values) {
      onionSettings(editor).value = values;
      showOnionSkin(editor).value = true;
    },
  });
}
