import { readFileSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { checkFileSize } from '../document/checks/limits.js';
import { newPicture, type Picture } from '../document/picture.js';
import type { Contents } from '../formats/contents.js';
import type { ExportFormat } from '../formats/export-formats.js';
import { withoutExtension } from '../formats/file-name.js';
import { readContents } from '../formats/read-file.js';
import { asPalette, asPicture, ownPalette } from '../formats/reading/interpret.js';
import { collecting, type FileReport } from '../formats/report.js';
import type { SvgRequest } from '../formats/svg/read.js';
import { writeFile } from '../formats/write-file.js';
import { firstEntry, type JournalEntry } from '../history/journal.js';
import { withoutHistory } from '../history/whole-history.js';
import { formatFor, optionsFor, parseConvertFlags } from './convert-flags.js';
import { STEPS } from './convert-steps.js';
import { fileError } from './file-error.js';
import { svgRequestOf } from './redraw-flags.js';
import type { Subcommand } from './subcommand.js';
import { writeWhole } from './write-whole.js';

const help = `Usage: jaggies convert IN OUT [OPTIONS]

Converts a picture or a palette. IN's format is told from its content, and OUT's from its extension:
  .png .bmp           one frame, flattened
  .svg                one frame: shapes as shapes, and pixels as rectangles
  .ico                one frame, at several sizes, with shapes redrawn for each
  .gif .apng          every frame
  .zip                every frame, as numbered PNGs
  .aseprite .ase      layers, frames, tags, slices and tilemaps, and all else that an Aseprite IN holds
  .jaggies            a project, with layers and frames
  .gpl .hex .pal      a palette (GIMP, hex, JASC): IN's own, or its colours

  --scale N           each pixel becomes a block of N × N
  --size WxH          redraws shapes, and so an SVG, at that size; pixel layers go by nearest neighbour
  --edges hard|smooth redraws every shape with its hard or its smooth algorithm; SVG opens smooth
  --frame N           the frame for .png, .bmp, .svg, .ico and --tiled, from 1 (the default)
  --tag NAME          only that tag's frames
  --layer NAME        only that layer or group, even if hidden; GROUP/NAME tells two of one name apart
  --sizes N,N,...     of an .ico, up to 256; by default IN's own and the usual ones
  --indexed           PNG with a palette, in IN's order
  --depth BITS        BMP at 1, 4, 8, rle8, 24 or 32 bits; by default 24, or 32 with alpha
  --once              a GIF or animated PNG that does not loop
  --plays N           how many times it plays, or 0 for ever; by default as IN does
  --sheet             a sprite sheet: .png alone, or .zip with JSON in Aseprite's layout
  --engine NAME       phaser or pixi: the JSON gives that engine an animation for each tag
  --columns N         of the sheet; by default one row
  --spacing N         pixels between its frames
  --extrude N         pixels of padding around each frame, filled with its edge
  --tag-rows          a row for each tag
  --trim              leaves out each frame's transparent edges
  --merge             stores equal frames once
  --tiled             a .zip with one frame as a Tiled map (.tmj), and its tileset PNG
  --tile WxH          the map's tile size: a flat picture is cut into tiles, each kept once

What cannot be kept is named on stderr. If the conversion fails, OUT is left as it was.`;

function readWhole(path: string): Uint8Array {
  checkFileSize(statSync(path).size);
  return readFileSync(path);
}

function pictureFor(contents: Contents, { holds, keepsLayers }: ExportFormat, report: FileReport): Picture {
  if (holds === 'palette')
    return { ...newPicture({ width: 1, height: 1 }), palette: asPalette(contents, report) };
  const picture = asPicture(contents, report);
  return holds === 'project' || keepsLayers || ownPalette(contents) ? picture : { ...picture, palette: [] };
}

function readEntry(path: string, format: ExportFormat, report: FileReport, svg: SvgRequest): JournalEntry {
  try {
    const contents = readContents(readWhole(path), report, svg);
    if (format.holds === 'project' && 'project' in contents && contents.project) return contents.project;
    const name = ('name' in contents && contents.name) || withoutExtension(basename(path));
    return firstEntry(name, pictureFor(contents, format, report), `Open ${basename(path)}`);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function run(words: readonly string[]): void {
  const { positional, flags } = parseConvertFlags(words);
  if (positional.length !== 2)
    throw new Error('convert takes two files, IN and OUT. See jaggies convert --help');
  const [input, output] = positional;
  const extension = extname(output).slice(1).toLowerCase();
  const format = formatFor(extension, flags);
  const options = optionsFor(format, extension, flags);
  const { report, losses } = collecting();
  const read = readEntry(input, format, report, svgRequestOf(flags));
  const head = STEPS.reduce((head, { id, apply }) => {
    const value = flags.get(id);
    return value === undefined ? head : apply(head, value, format, report);
  }, read.head);
  const entry = head.picture === read.head.picture ? { ...read, head } : withoutHistory(head);
  writeWhole(output, writeFile(entry, format, options, report).bytes);
  for (const loss of losses) console.error(`jaggies: note: ${loss}`);
}

export const subcommand: Subcommand = { help, run };
