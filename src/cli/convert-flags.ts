import { exportFormats, type ExportFormat } from '../formats/export-formats.js';
import { resolveOptions, type OptionValues } from '../raster/option.js';
import { STEPS } from './convert-steps.js';
import { parseFlags, sizeOf, type Arguments } from './flags.js';

// Each option of an export format is a flag with its id. So is each step, and each format that `switched` marks.

/** Options that are set some other way: by `--once`, by the extension, always, and by `--tile`. */
const UNFLAGGED = ['loop', 'json', 'history', 'tile-width', 'tile-height'];

const specs = exportFormats.flatMap(({ options }) => options).filter(({ id }) => !UNFLAGGED.includes(id));
const idsOf = (items: readonly { readonly id: string }[]): string[] => [
  ...new Set(items.map(({ id }) => id)),
];
const switchedFormats = exportFormats.filter(({ switched }) => switched);

export const parseConvertFlags = (words: readonly string[]): Arguments =>
  parseFlags(
    words,
    [...idsOf([...specs.filter(({ type }) => type !== 'flag'), ...STEPS]), 'tile'],
    [...idsOf([...specs.filter(({ type }) => type === 'flag'), ...switchedFormats]), 'once'],
  );

const ALIASES: Readonly<Record<string, string>> = { ase: 'aseprite' };

export function formatFor(extension: string, flags: Arguments['flags']): ExportFormat {
  const plain = exportFormats.filter(({ switched }) => !switched);
  const format = plain.find((format) => format.extension === (ALIASES[extension] ?? extension));
  if (!format) {
    const known = plain.map((format) => `.${format.extension}`).join(', ');
    throw new Error(`the extension ".${extension}" names no format. Known: ${known}`);
  }
  const asked = switchedFormats.find(({ id }) => flags.has(id));
  if (!asked) return format;
  const extensions = asked.id === 'sheet' ? ['png', asked.extension] : [asked.extension];
  if (!extensions.includes(extension))
    throw new Error(`--${asked.id} writes a .${extensions.join(' or a .')}`);
  return asked;
}

export function optionsFor(format: ExportFormat, extension: string, flags: Arguments['flags']): OptionValues {
  const given: Record<string, unknown> = { json: extension === 'zip', history: true };
  for (const [flag, text] of flags) {
    if (flag === 'tile' && format.id === 'tiled') {
      const { width, height } = sizeOf(flag, text);
      Object.assign(given, { 'tile-width': width, 'tile-height': height });
      continue;
    }
    const id = flag === 'once' ? 'loop' : flag;
    const spec = format.options.find((option) => option.id === id);
    const isIdle = flag === format.id || (flag === 'scale' && text === '1');
    if (!spec && !isIdle && !STEPS.some((step) => step.id === id && step.suits(format)))
      throw new Error(`--${flag} does not apply to the format ${format.name}`);
    if (spec?.type === 'number') given[id] = /^\d+$/.test(text) ? Number(text) : text;
    else given[id] = spec?.type === 'flag' ? id !== 'loop' : text.toLowerCase();
  }
  if (flags.has('engine') && !given.json) throw new Error('--engine writes a .zip, with the JSON');
  // The dialog offers a few lists of sizes. Here it may be any, which the writer checks.
  const { sizes, ...listed } = given;
  return { ...resolveOptions(format.options, listed), ...(typeof sizes === 'string' && { sizes }) };
}
