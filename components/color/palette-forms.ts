import { html } from 'lit';
import { rampBetween, shadesOf } from '../../src/document/color/palette.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { firstColor, secondColor } from '../../src/editor/drawing/colors.js';
import { addSwatches } from '../../src/editor/edits/palette-actions.js';
import { takePalette } from '../../src/editor/edits/palette-jobs.js';
import type { Color } from '../../src/pixels/color.js';
import type { ChoiceOption, OptionValues } from '../../src/raster/option.js';
import { showForm } from '../base/dialogs/form-dialog.js';
import { colorStrip } from './swatch.js';

/** The first choice is the default. */
export const choice = (id: string, label: string, labels: Record<string, string>): ChoiceOption => ({
  id,
  label,
  type: 'choice',
  initial: Object.keys(labels)[0],
  choices: Object.entries(labels).map(([value, text]) => ({ value, label: text })),
});

export const ditheringOption = choice('dithering', 'Dithering', {
  none: 'None',
  ordered: 'Ordered (Bayer 4 × 4)',
  diffusion: 'Floyd–Steinberg',
});

export function askRamp(editor: Editor): void {
  const [first, second] = [firstColor(editor).value, secondColor(editor).value];
  const ramp = ({ kind, count }: OptionValues): Color[] =>
    kind === 'shades' ? shadesOf(first, Number(count)) : rampBetween(first, second, Number(count));
  showForm(editor, {
    heading: 'Add a ramp',
    fields: [
      choice('kind', 'Ramp', { between: 'First colour to second', shades: 'Shades of the first colour' }),
      { id: 'count', label: 'Colours', type: 'number', initial: 8, min: 2, max: 64, integer: true },
    ],
    describe: (values) => colorStrip(ramp(values)),
    action: 'Add',
    run: (values) => addSwatches(editor, `Add a ramp of ${values.count} colours`, ramp(values)),
  });
}

export function askPaletteSize(editor: Editor): void {
  showForm(editor, {
    heading: 'Take palette from picture',
    fields: [
      { id: 'most', label: 'Most colours', type: 'number', initial: 256, min: 1, max: 256, integer: true },
    ],
    describe: () =>
      html`<p class="muted">
        The palette becomes the colours of all layers and frames. If there are too many, it gets those that
        stand for the rest best.
      </p>`,
    action: 'Take',
    run: ({ most }) => takePalette(editor, Number(most)),
  });
}
