import type { OptionSpec } from '../raster/option.js';

export const widthOption = {
  id: 'width',
  label: 'Width',
  type: 'number',
  initial: 1,
  min: 1,
  max: 64,
  integer: true,
} satisfies OptionSpec;

export const fillOption: OptionSpec = { id: 'fill', label: 'Filled', type: 'flag', initial: false };
