import { repairOptions, type OptionSpec, type OptionValue, type OptionValues } from '../../raster/option.js';

function valueOf({ type }: OptionSpec, text = ''): OptionValue | undefined {
  if (text.trim() === '') return undefined;
  if (type === 'flag') return text === 'on' || text === 'off' ? text === 'on' : undefined;
  return type === 'number' ? Number(text) : text;
}

/** Reads `name:value,name:value`. A setting that is missing or bad takes its default. */
export function parseSettings(specs: readonly OptionSpec[], text: string): OptionValues {
  const given = new Map(text.split(',').map((pair) => pair.split(':') as [string, string]));
  return repairOptions(
    specs,
    Object.fromEntries(specs.map((spec) => [spec.id, valueOf(spec, given.get(spec.id))])),
  );
}

/** Leaves out the settings that have their default. */
export function formatSettings(specs: readonly OptionSpec[], values: OptionValues): string {
  const textOf = (value: OptionValue | undefined): string =>
    typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value);
  return specs
    .filter(({ id, initial }) => values[id] !== initial)
    .map(({ id }) => `${id}:${textOf(values[id])}`)
    .join(',');
}
