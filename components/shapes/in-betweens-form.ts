import { html } from 'lit';
import { indexOfId } from '../../src/document/lists.js';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { transact } from '../../src/editor/core/transact.js';
import { addInBetweens, changingLayers } from '../../src/paint/shapes/in-betweens.js';
import { easings, type Easing } from '../../src/paint/shapes/tween.js';
import type { OptionSpec, OptionValues } from '../../src/raster/option.js';
import { showForm } from '../base/dialogs/form-dialog.js';

const countOption: OptionSpec = {
  id: 'count',
  label: 'Frames',
  type: 'number',
  initial: 3,
  min: 1,
  max: 240,
  integer: true,
};

const easingOption: OptionSpec = {
  id: 'easing',
  label: 'Easing',
  type: 'choice',
  initial: 'linear',
  choices: Object.entries(easings).map(([value, { label }]) => ({ value, label })),
};

/** The animator's spacing chart: a tick for each frame, along the way from one key frame to the other. */
function spacing({ count, easing }: OptionValues): unknown {
  const steps = Number(count) + 1;
  const ticks = Array.from(
    { length: steps - 1 },
    (_, step) => `M${10 + 320 * easings[easing as Easing].ease((step + 1) / steps)} 8v12`,
  );
  return html`<svg
      class="preview"
      viewBox="0 0 340 28"
      role="img"
      aria-label="Spacing of the frames"
      stroke="currentColor"
    >
      <path d="M10 14h320" opacity="0.4" />
      <path d=${ticks.join('')} stroke="var(--accent)" stroke-width="2" />
      <path d="M10 4v20M330 4v20" stroke-width="3" />
    </svg>
    <p class="muted">Points, width and colour pass from one frame to the other. Pixel layers hold still.</p>`;
}

/** Between the current frame and a neighbour whose shapes differ. A copy follows its original, so the one before comes first. */
export function askForInBetweens(editor: Editor): void {
  const { picture, focus } = headOf(editor);
  const current = indexOfId(picture.frames, focus.frameId);
  const gaps = [current - 1, current].filter((index) => changingLayers(picture, index).length > 0);
  if (gaps.length === 0)
    return notify(
      editor,
      'In-betweens need two frames side by side whose shapes differ. Duplicate this frame, change its shapes, and ask again.',
    );
  const choices = gaps.map((index) => ({
    value: String(index),
    label: `Frames ${index + 1} and ${index + 2}`,
  }));
  showForm(editor, {
    heading: 'Add in-betweens',
    action: 'Add',
    fields: [
      countOption,
      easingOption,
      { id: 'gap', label: 'Between', type: 'choice', initial: choices[0].value, choices },
    ],
    describe: spacing,
    run: ({ count, easing, gap }) =>
      transact(editor, `Add ${count} in-between${count === 1 ? '' : 's'}`, (head) =>
        addInBetweens(head.picture, Number(gap), Number(count), easing as Easing),
      ),
  });
}
