import { readFileSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { checkFileSize } from '../document/limits.js';
import { newPicture, type Picture } from '../document/picture.js';
import type { Contents } from '../formats/contents.js';
import { exportFormat, type ExportFormat } from '../formats/export-formats.js';
import { withoutExtension } from '../formats/file-name.js';
import { asPalette, asPicture, ownPalette } from '../formats/interpret.js';
import { readContents } from '../formats/read-file.js';
import { collecting, type FileReport } from '../formats/report.js';
import { writeFile } from '../formats/write-file.js';
import { firstEntry, type JournalEntry } from '../history/journal.js';
import { resolveOptions, type OptionValues } from '../raster/option.js';
import { parseFlags, type Arguments } from './flags.js';
import type { Subcommand } from './subcommand.js';
import { writeWhole } from './write-whole.js';

const help = `Usage: jaggies convert IN OUT [OPTIONS]

Converts a picture or a palette. IN's format is told from its content, and OUT's from its extension:
  .png .bmp           one frame, flattened
  .gif                every frame
  .zip                every frame, as numbered PNGs
  .jaggies            a project, with layers and frames
  .gpl .hex .pal      a palette (GIMP, hex, JASC): IN's own, or its colours

  --scale N           each pixel becomes a block of N × N
  --frame N           the frame for .png and .bmp, from 1 (the default)
  --indexed           PNG with a palette, in IN's order
  --depth BITS        BMP at 1, 4, 8, rle8, 24 or 32 bits; by default 24, or 32 with alpha
  --once              a GIF that does not loop
  --sheet             a sprite sheet: .png alone, or .zip with JSON in Aseprite's layout
  --columns N         of the sheet; by default one row
  --spacing N         pixels between its frames

What cannot be kept is named on stderr. If the conversion fails, OUT is left as it was.`;

const NUMBERS = ['scale', 'columns', 'spacing'];
const EXTENSIONS = ['png', 'bmp', 'gif', 'zip', 'jaggies', 'gpl', 'hex', 'pal'];

function formatFor(extension: string, isSheet: boolean): ExportFormat {
  const format =
    EXTENSIONS.includes(extension) && exportFormat(isSheet ? 'sheet' : extension.replace('zip', 'frames'));
  if (!format)
    throw new Error(`the extension ".${extension}" names no format. Known: .${EXTENSIONS.join(', .')}`);
  if (isSheet && extension !== 'png' && extension !== 'zip')
    throw new Error('--sheet writes a .png or a .zip');
  return format;
}

function optionsFor(format: ExportFormat, extension: string, flags: Arguments['flags']): OptionValues {
  const given: Record<string, unknown> = { json: extension === 'zip', history: true };
  for (const [flag, text] of flags) {
    const id = flag === 'once' ? 'loop' : flag;
    const applies =
      id === 'frame' ? format.holds === 'frame' : format.options.some((option) => option.id === id);
    const isIdle = flag === 'sheet' || (flag === 'scale' && text === '1');
    if (!applies && !isIdle) throw new Error(`--${flag} does not apply to the format ${format.name}`);
    if (NUMBERS.includes(id)) given[id] = /^\d+$/.test(text) ? Number(text) : text;
    else given[id] = id === 'depth' ? text.toLowerCase() : id !== 'loop';
  }
  return resolveOptions(format.options, given);
}

function readWhole(path: string): Uint8Array {
  checkFileSize(statSync(path).size);
  return readFileSync(path);
}

function pictureFor(contents: Contents, { holds }: ExportFormat, report: FileReport): Picture {
  if (holds === 'palette')
    return { ...newPicture({ width: 1, height: 1 }), palette: asPalette(contents, report) };
  const picture = asPicture(contents, report);
  return holds === 'project' || ownPalette(contents) ? picture : { ...picture, palette: [] };
}

function readEntry(path: string, format: ExportFormat, report: FileReport): JournalEntry {
  try {
    const contents = readContents(readWhole(path), report);
    if (format.holds === 'project' && 'project' in contents && contents.project) return contents.project;
    const name = ('name' in contents && contents.name) || withoutExtension(basename(path));
    return firstEntry(name, pictureFor(contents, format, report), `Open ${basename(path)}`);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, {
      cause: error,
    });
  }
}

function atFrame(entry: JournalEntry, number: string | undefined): JournalEntry {
  if (number === undefined) return entry;
  const { picture, focus } = entry.head;
  const frame = /^\d+$/.test(number) ? picture.frames[Number(number) - 1] : undefined;
  if (!frame)
    throw new Error(`frame must be a whole number from 1 to ${picture.frames.length}, not ${number}`);
  return { ...entry, head: { ...entry.head, focus: { ...focus, frameId: frame.id } } };
}

function run(words: readonly string[]): void {
  const { positional, flags } = parseFlags(
    words,
    [...NUMBERS, 'frame', 'depth'],
    ['indexed', 'once', 'sheet'],
  );
  if (positional.length !== 2)
    throw new Error('convert takes two files, IN and OUT. See jaggies convert --help');
  const [input, output] = positional;
  const extension = extname(output).slice(1).toLowerCase();
  const format = formatFor(extension, flags.has('sheet'));
  const options = optionsFor(format, extension, flags);
  const { report, losses } = collecting();
  const entry = atFrame(readEntry(input, format, report), flags.get('frame'));
  writeWhole(output, writeFile(entry, format, options, report).bytes);
  for (const loss of losses) console.error(`jaggies: note: ${loss}`);
}

export const subcommand: Subcommand = { help, run };
