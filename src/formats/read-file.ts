import { checkFileSize } from '../document/checks/limits.js';
import type { Color } from '../pixels/color.js';
import { readAseprite } from './aseprite/read.js';
import { readBmp } from './bmp/read.js';
import type { Contents, PaletteOnly } from './contents.js';
import { detect } from './detect.js';
import { FormatError } from './format-error.js';
import { readGif } from './gif/read.js';
import { readIco } from './ico/read.js';
import { readRiffPalette, tryReadAct } from './palette/binary.js';
import { tryReadTextPalette } from './palette/text.js';
import { looksLikeJson } from './piskel/json.js';
import { readPiskel } from './piskel/read.js';
import { readAnyPng } from './png/read-animated.js';
import { readProject } from './project/read.js';
import { foreignFormat } from './reading/foreign.js';
import { UNHEARD, type FileReport } from './report.js';
import { readSvg, type SvgRequest } from './svg/read.js';
import { decodeText, linesOf } from './text.js';

const KNOWN =
  'Jaggies reads PNG, BMP, GIF, ICO, SVG, Aseprite, Piskel and its own projects, and GIMP, hex, JASC, RIFF, Paint.NET and ACT palettes';

const CONTROL = /[^\P{Cc}\t\r\n\x80-\x9f]/u;

const isMostlyAscii = (text: string): boolean => text.replace(/[^\s!-~]/g, '').length > 0.75 * text.length;

function paletteOnly(colors: readonly Color[]): PaletteOnly {
  if (colors.length === 0) throw new FormatError('The palette has no colours');
  return { colors };
}

/** The formats that have no signature. */
function readUnsigned(bytes: Uint8Array, report: FileReport): Contents {
  const act = tryReadAct(bytes);
  const start = decodeText(bytes.subarray(0, 1024)).text;
  if (!CONTROL.test(start)) {
    const { text, guessed } = decodeText(bytes);
    if (looksLikeJson(text)) {
      if (guessed) report.loss('Its text is not UTF-8, so names are read as Windows-1252 and may be wrong.');
      return readPiskel(text, report);
    }
    const colors = tryReadTextPalette(text);
    if (colors) return paletteOnly(colors);
    if (!act || isMostlyAscii(text)) throw new FormatError(`This text is in no known format. ${KNOWN}`);
  }
  if (act) return paletteOnly(act);
  const spoilt = isMostlyAscii(start) && linesOf(start).find(({ text }) => CONTROL.test(text));
  const cause = spoilt ? `: if it is text, line ${spoilt.number} holds a control character` : '';
  throw new FormatError(`The file is in no known format${cause}. ${KNOWN}`);
}

/** Reads any file that we have a reader for. The format is told from the content. */
export function readContents(bytes: Uint8Array, report: FileReport = UNHEARD, svg?: SvgRequest): Contents {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new FormatError('The file is empty');
  const format = detect(bytes);
  switch (format) {
    case 'PNG':
      return readAnyPng(bytes, report);
    case 'BMP':
      return readBmp(bytes, report);
    case 'GIF':
      return readGif(bytes, report);
    case 'ICO':
      return readIco(bytes, report);
    case 'Aseprite':
      return readAseprite(bytes, report);
    case 'SVG':
      return readSvg(bytes, report, svg);
    case 'RIFF palette':
      return paletteOnly(readRiffPalette(bytes));
    case 'zip': {
      const project = readProject(bytes);
      return { project, picture: project.head.picture, name: project.head.name };
    }
    case undefined:
      return readUnsigned(bytes, report);
    case 'font':
      throw new FormatError('The file is a font, not a picture');
    case 'JPEG':
    case 'WebP':
      throw new FormatError(`${format} is not supported outside the editor, which has the browser decode it`);
    default:
      throw foreignFormat(format);
  }
}
