import { readFileSync } from 'node:fs';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { exportFormat } from '../../../src/formats/export-formats.js';
import { readContents } from '../../../src/formats/read-file.js';
import { asPicture } from '../../../src/formats/reading/interpret.js';
import { collecting, UNHEARD } from '../../../src/formats/report.js';
import { writeFile } from '../../../src/formats/write-file.js';
import { firstEntry } from '../../../src/history/journal.js';
import { resolveOptions } from '../../../src/raster/option.js';
import { pixelsOf } from './fixtures.js';

export const framesOf = (file) => decodeImage(file).frames.map(({ data }) => pixelsOf(data));

export const channelsOf = (colors) => pixelsOf(new Uint8Array(Uint32Array.from(colors).buffer));

/** A file's contents, and as `losses` all that the user would be told. */
export function read(file) {
  const { report, losses } = collecting();
  return { ...readContents(file, report), losses: [...losses].join('\n') };
}

/** One of the small files in `faults`, each of which stands for a kind of fault. */
export const fault = (name) => readFileSync(new URL(`faults/${name}`, import.meta.url));

/** The picture that the editor would open. */
export const opened = (file) => asPicture(readContents(file), UNHEARD);

/** A picture as a file, and as `losses` all that the user would be told. */
export function written(picture, id, given = {}, name = 'walk') {
  const format = exportFormat(id);
  const { report, losses } = collecting();
  const options = resolveOptions(format.options, given);
  return { ...writeFile(firstEntry(name, picture), format, options, report), losses: [...losses].join('\n') };
}
