import { asImage } from '../../../src/formats/reading/interpret.js';
import { collecting } from '../../../src/formats/report.js';
import { readSvg } from '../../../src/formats/svg/read.js';
import { imageShapes, shapeImageKeys } from '../../../src/paint/shapes/shape-cels.js';

export const svg = (body: string, attributes = 'width="32" height="32"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`;

export function opened(file: string | Uint8Array, request = {}) {
  const { report, losses } = collecting();
  const { picture } = readSvg(Buffer.from(file), report, request);
  const shapes = shapeImageKeys(picture).flatMap((key) => imageShapes(picture, key));
  return { picture, shapes, image: asImage({ picture }), notes: [...losses].join('\n') };
}
