import type { Algorithm } from '../../../src/raster/algorithm.js';
import type { OptionSpec } from '../../../src/raster/option.js';

/** A choice among some of the catalogue's algorithms. */
export const algorithmOption = (
  id: string,
  label: string,
  initial: string,
  among: readonly Algorithm[],
): OptionSpec => ({
  id,
  label,
  type: 'choice',
  initial,
  choices: among.map((algorithm) => ({ value: algorithm.id, label: algorithm.name })),
});
