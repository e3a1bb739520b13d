// What courses teach differently. The first choice of each is the default.
import type { ChoiceOption, OptionValue } from '../option.js';
import { round } from '../shape.js';

function convention(
  id: string,
  label: string,
  description: string,
  choices: Record<string, string>,
): ChoiceOption {
  const listed = Object.entries(choices).map(([value, label]) => ({ value, label }));
  return {
    id,
    label,
    description,
    type: 'choice',
    convention: true,
    initial: listed[0].value,
    choices: listed,
  };
}

export const fromOption = convention(
  'from',
  'Start from',
  'The end at which the walk begins. It decides where ties fall.',
  {
    lower: 'The lower end',
    first: 'The first point',
  },
);

export const tiesOption = convention('ties', 'When p = 0', 'Whether a tie takes the step across.', {
  step: 'Step (p ≥ 0)',
  stay: 'Stay (only p > 0 steps)',
});

export const roundingOption = convention('rounding', 'Rounding', 'How an exact position becomes a pixel.', {
  'half-up': 'Halves up',
  'half-away': 'Halves away from zero',
  'half-even': 'Halves to even',
  truncate: 'Truncate',
});

export const endsOption = convention(
  'ends',
  'End columns',
  'Whether they are weighted by how much of them the line spans.',
  {
    full: 'Full',
    half: 'Weighted (½ at whole ends)',
  },
);

export function roundBy(rounding: OptionValue | undefined, value: number): number {
  if (rounding === 'truncate') return Math.trunc(value) + 0;
  const up = round(value);
  if (up - value !== 0.5) return up;
  return (rounding === 'half-away' && value < 0) || (rounding === 'half-even' && up % 2 !== 0) ? up - 1 : up;
}

/**
 * `value` is a whole number plus `rise` / `run`, as floating point made it. Where that lies just on the border
 * between two pixels, this gives it without the error.
 */
export function mended(rounding: OptionValue | undefined, value: number, rise: number, run: number): number {
  const offset = rounding === 'truncate' ? 0 : 0.5;
  const border = round(value - offset) + offset;
  return Math.abs(value - border) < 0.001 && (rise + offset * run) % run === 0 ? border : value;
}
