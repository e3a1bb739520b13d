import { repairOptions, type OptionSpec, type OptionValues } from '../raster/option.js';

export const inkKinds = [
  { value: 'paint', label: 'Paint', description: 'Lays the colour over what is there' },
  { value: 'replace', label: 'Replace', description: 'Sets the exact colour, alpha included' },
  { value: 'erase', label: 'Erase', description: 'Makes pixels transparent' },
  { value: 'lock-alpha', label: 'Lock alpha', description: 'Recolours only what is already painted' },
  { value: 'dither', label: 'Dither', description: 'Paints a regular pattern of dots' },
  { value: 'shade', label: 'Shade', description: 'Moves pixels one step along a palette ramp' },
] as const;

export interface InkSettings {
  readonly kind: (typeof inkKinds)[number]['value'];
  /** The percentage of pixels that the dither pattern paints. */
  readonly density: string;
  /** Whether the rest of the pattern takes the other colour. */
  readonly twoColors: boolean;
  readonly ramp: 'hue' | 'range';
  readonly linearLight: boolean;
  /** Whether partly covered pixels keep to the palette. */
  readonly paletteOnly: boolean;
}

export const inkOptions = {
  kind: { id: 'kind', label: 'Ink', type: 'choice', initial: 'paint', choices: inkKinds },
  density: {
    id: 'density',
    label: 'Pattern',
    type: 'choice',
    initial: '50',
    choices: ['6.25', '12.5', '25', '50', '75', '87.5'].map((value) => ({ value, label: `${value} %` })),
  },
  twoColors: {
    id: 'twoColors',
    label: 'Both colours',
    description: 'Paints the gaps in the pattern with the other colour',
    type: 'flag',
    initial: false,
  },
  ramp: {
    id: 'ramp',
    label: 'Ramp',
    type: 'choice',
    initial: 'hue',
    choices: [
      { value: 'hue', label: 'Colours of like hue' },
      { value: 'range', label: 'First to second colour' },
    ],
  },
  linearLight: {
    id: 'linearLight',
    label: 'Blend in linear light',
    description: 'Mixes light instead of sRGB values, so soft edges do not look dark or roped',
    type: 'flag',
    initial: false,
  },
  paletteOnly: {
    id: 'paletteOnly',
    label: 'Keep soft pixels in the palette',
    description: 'Antialiasing adds no new colours',
    type: 'flag',
    initial: false,
  },
} satisfies Record<keyof InkSettings, OptionSpec>;

/** Fills in defaults, also for bad values. */
export const inkSettingsFrom = (stored?: OptionValues): InkSettings =>
  repairOptions(Object.values(inkOptions), stored) as unknown as InkSettings;
