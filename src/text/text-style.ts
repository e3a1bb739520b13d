import type { OptionSpec } from '../raster/option.js';

/** The fonts that come with the editor. Each is a pixel font, exact at `BUNDLED_SIZE` and its multiples. */
export const BUNDLED_FONTS = ['Tiny5', 'Silkscreen', 'Press Start 2P'] as const;
export const BUNDLED_SIZE = 8;

export const MOST_CHARACTERS = 10_000;

const pixels = { type: 'number', integer: true } as const;

/** How a text is set, apart from its font. */
export const textOptions: readonly OptionSpec[] = [
  {
    ...pixels,
    id: 'size',
    label: 'Size',
    description: 'The height of the em, in pixels',
    initial: BUNDLED_SIZE,
    min: 1,
    max: 1024,
  },
  {
    id: 'align',
    label: 'Align',
    type: 'choice',
    initial: 'left',
    choices: [
      { value: 'left', label: 'Left' },
      { value: 'center', label: 'Centre' },
      { value: 'right', label: 'Right' },
    ],
  },
  {
    ...pixels,
    id: 'spacing',
    label: 'Spacing',
    description: 'Extra pixels between letters',
    initial: 0,
    min: -64,
    max: 256,
  },
  {
    ...pixels,
    id: 'leading',
    label: 'Line spacing',
    description: 'Extra pixels between lines',
    initial: 0,
    min: -256,
    max: 256,
  },
  {
    id: 'kerning',
    label: 'Kerning',
    description: 'Fit pairs such as AV as the font says',
    type: 'flag',
    initial: true,
  },
];
