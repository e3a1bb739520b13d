import type { Algorithm } from '../raster/algorithm.js';
import type { OptionSpec, OptionValues } from '../raster/option.js';

/** An option of a tool. The options bar leaves it out while it would make no difference. */
export type ToolOption = OptionSpec & {
  matters?(values: OptionValues, algorithm: Algorithm | undefined): boolean;
};

export const widthOption = {
  id: 'width',
  label: 'Width',
  description: 'In pixels (+ and −)',
  type: 'number',
  initial: 1,
  min: 1,
  max: 64,
  integer: true,
} satisfies OptionSpec;

export const fillOption: OptionSpec = { id: 'fill', label: 'Filled', type: 'flag', initial: false };

export const brushOption: ToolOption = {
  id: 'brush',
  label: 'Brush',
  type: 'choice',
  initial: 'round',
  choices: [
    { value: 'round', label: 'Round' },
    { value: 'square', label: 'Square' },
  ],
  matters: ({ width }, algorithm) => Number(width) > 1 && algorithm?.stamped === true,
};

export const pixelPerfectOption: ToolOption = {
  id: 'pixelPerfect',
  label: 'Pixel-perfect',
  description: 'Leaves out the corner pixel of every L',
  type: 'flag',
  initial: false,
  matters: ({ width }, algorithm) => width === 1 && !algorithm?.antialiased,
};

export const sampleOption = (initial: 'layer' | 'all'): OptionSpec => ({
  id: 'sample',
  label: 'Sample',
  description: 'Where colours are read',
  type: 'choice',
  initial,
  choices: [
    { value: 'layer', label: 'This layer' },
    { value: 'all', label: 'All layers' },
  ],
});
