import { html } from 'lit';
import { rampBetween, shadesOf } from '../../src/document/palette.js';
import { selectionOf } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import { firstColor, secondColor } from '../../src/editor/drawing/colors.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { editPalette } from '../../src/editor/edits/palette-actions.js';
import { mapToPalette, takePalette, type Reach } from '../../src/editor/edits/palette-jobs.js';
import { alpha, type Color } from '../../src/pixels/color.js';
import type { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { paletteFilter, type Dithering } from '../../src/pixels/palette-mapping.js';
import type { ChoiceOption, OptionValues } from '../../src/raster/option.js';
import { stackOf } from '../../src/render/composite.js';
import { thumbnail } from '../../src/render/thumbnail.js';
import '../base/bitmap.js';
import { showForm } from '../base/form-dialog.js';
import { colorStrip } from './swatch.js';

/** The first choice is the default. */
const choice = (id: string, label: string, labels: Record<string, string>): ChoiceOption => ({
  id,
  label,
  type: 'choice',
  initial: Object.keys(labels)[0],
  choices: Object.entries(labels).map(([value, text]) => ({ value, label: text })),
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
    run: (values) =>
      editPalette(editor, `Add a ramp of ${values.count} colours`, (palette) => [
        ...palette,
        ...ramp(values),
      ]),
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

const PREVIEW_SIDE = 256;

/** The current frame, flattened and mapped: near enough to judge by. */
function mappedPreview(editor: Editor, dithering: Dithering): FrameBuffer {
  const { picture, focus } = headOf(editor);
  const image = thumbnail(picture, stackOf(picture, focus.frameId), PREVIEW_SIDE);
  if (!picture.palette.some(alpha)) return image;
  const filter = paletteFilter(picture.palette, dithering);
  for (let y = 0; y < image.height; y++)
    filter(image.pixels.subarray(y * image.width, (y + 1) * image.width), y);
  return image;
}

export function askMapping(editor: Editor): void {
  const { picture } = headOf(editor);
  const notes = [
    'Each pixel takes a colour of the palette, and keeps its alpha.',
    selectionOf(picture) && 'Only the selection changes.',
    picture.layers.some(({ locked }) => locked) && 'Locked layers stay as they are.',
  ];
  showForm(editor, {
    heading: 'Map picture to palette',
    fields: [
      choice('dithering', 'Dithering', {
        none: 'None',
        ordered: 'Ordered (Bayer 4 × 4)',
        diffusion: 'Floyd–Steinberg',
      }),
      choice('reach', 'Apply to', {
        picture: 'All layers and frames',
        frame: 'This frame',
        cel: 'This layer of this frame',
      }),
    ],
    describe: ({ dithering }) =>
      html`<jaggies-bitmap
          class="preview"
          .style=${'padding: 8px'}
          .image=${mappedPreview(editor, dithering as Dithering)}
          .fit=${PREVIEW_SIDE}
        ></jaggies-bitmap>
        <p class="muted">${notes.filter(Boolean).join(' ')}</p>`,
    action: 'Map',
    run: ({ reach, dithering }) => mapToPalette(editor, reach as Reach, dithering as Dithering),
  });
}
