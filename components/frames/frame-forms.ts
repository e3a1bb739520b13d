import { html } from 'lit';
import { LONGEST_MS } from '../../src/document/frames/frames.js';
import { celKey } from '../../src/document/picture.js';
import { celState } from '../../src/document/frames/range-edits.js';
import { headOf } from '../../src/editor/core/actions.js';
import { chosenCels, chosenFrameIds } from '../../src/editor/core/chosen-range.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { setCelSettings } from '../../src/editor/edits/cel-actions.js';
import { frameIndex, framesOf, framesText, setDuration } from '../../src/editor/edits/frame-actions.js';
import { percentOf } from '../../src/editor/edits/layer-actions.js';
import { onionOptions, onionSettings } from '../../src/editor/view/onion-skin.js';
import { showOnionSkin } from '../../src/editor/view/shown-stack.js';
import { repairOptions, type OptionSpec } from '../../src/raster/option.js';
import { showForm } from '../base/dialogs/form-dialog.js';

export function askDuration(editor: Editor): void {
  const [ids, initial] = [chosenFrameIds(editor), framesOf(editor)[frameIndex(editor)].ms];
  showForm(editor, {
    heading: `Duration of ${framesText(editor)}`,
    fields: [
      { id: 'ms', label: 'Milliseconds', type: 'number', initial, min: 1, max: LONGEST_MS, integer: true },
      { id: 'all', label: 'For all frames', type: 'flag', initial: false },
    ],
    describe: ({ ms }) =>
      html`<p class="muted">${Number((1000 / Number(ms)).toPrecision(3))} frames a second</p>`,
    action: 'Set',
    run: ({ ms, all }) => setDuration(editor, Number(ms), all ? undefined : ids),
  });
}

/** What Aseprite's files can hold. */
const FARTHEST_Z = 32_767;

/** If just one value is changed, chosen cels keep what differs among them in the other. */
export function askCelSettings(editor: Editor): void {
  const { picture, focus } = headOf(editor);
  const { opacity = 255, z = 0 } = picture.cels?.[celKey(focus)] ?? {};
  const count = chosenCels(editor).filter((cel) => celState(picture, cel) !== 'empty').length;
  if (count === 0) return notify(editor, 'An empty cel has no opacity or z-index. Paint on it first.');
  const whole = { type: 'number', integer: true } as const;
  showForm(editor, {
    heading: count > 1 ? `${count} cels` : 'Cel',
    fields: [
      { ...whole, id: 'percent', label: 'Opacity (%)', initial: percentOf(opacity), min: 0, max: 100 },
      { ...whole, id: 'z', label: 'Z-index', initial: z, min: -FARTHEST_Z, max: FARTHEST_Z },
    ],
    describe: () =>
      html`<p class="muted">The z-index raises a cel by that many rows, in its own frame alone.</p>`,
    action: 'Set',
    run(values) {
      const [fades, rises] = [values.percent !== percentOf(opacity), values.z !== z];
      const typed = fades ? Math.round((Number(values.percent) * 255) / 100) : opacity;
      return setCelSettings(editor, {
        ...((fades || !rises) && { opacity: typed }),
        ...((rises || !fades) && { z: Number(values.z) }),
      });
    },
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
