import type { StrokePoint } from '../../paint/freehand/nib.js';
import { clamp, type Point } from '../../pixels/rect.js';
import { between, distanceBetween } from '../../raster/curve/path.js';
import { repairOptions, type OptionSpec, type OptionValue, type OptionValues } from '../../raster/option.js';
import { preference, type Editor } from '../core/editor.js';

export const penOptions: readonly OptionSpec[] = [
  {
    id: 'pressure',
    label: 'Pressure',
    description: 'At full pressure a pen gives the tool’s Width, or the colour’s own opacity',
    type: 'choice',
    initial: 'off',
    choices: [
      { value: 'off', label: 'Off' },
      { value: 'width', label: 'Sets the width' },
      { value: 'opacity', label: 'Sets the opacity' },
    ],
  },
  {
    id: 'stabilizer',
    label: 'Stabilizer',
    description:
      'The brush follows on a string this many screen pixels long, so smaller wobbles leave no mark',
    type: 'number',
    initial: 0,
    min: 0,
    max: 200,
    integer: true,
  },
];

const stored = preference<OptionValues>('pen', {});

/** What holds for every freehand stroke. */
export const penSettings = (editor: Editor): OptionValues => repairOptions(penOptions, stored(editor).value);

export function setPen(editor: Editor, id: string, value: OptionValue | undefined): void {
  stored(editor).value = { ...stored(editor).value, [id]: value };
}

/** The pixel, with what a `pressure` from 0 to 1 asks for there. */
export function underPressure(at: Point, pressure: number, settings: OptionValues): StrokePoint {
  const share = clamp(Math.round(pressure * 255), 1, 255) / 255;
  if (settings.pressure === 'width') return { ...at, size: share };
  return settings.pressure === 'opacity' ? { ...at, opacity: share } : at;
}

/** Where a brush ends up that is pulled by a string of this `length`. It lies still while the string is slack. */
export function pulledTowards(brush: Point, hand: Point, length: number): Point {
  const distance = distanceBetween(brush, hand);
  return distance <= length ? brush : between(hand, brush, length / distance);
}
