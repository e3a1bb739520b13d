import { decodeImage } from '../../../src/formats/decode-image.js';
import { readContents } from '../../../src/formats/read-file.js';
import { collecting } from '../../../src/formats/report.js';
import { pixelsOf } from './fixtures.js';

export const framesOf = (file) => decodeImage(file).frames.map(({ data }) => pixelsOf(data));

export const channelsOf = (colors) => pixelsOf(new Uint8Array(Uint32Array.from(colors).buffer));

/** A file's contents, and as `losses` all that the user would be told. */
export function read(file) {
  const { report, losses } = collecting();
  return { ...readContents(file, report), losses: [...losses].join('\n') };
}
