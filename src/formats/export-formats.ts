import { checkLimits } from '../document/limits.js';
import type { Picture } from '../document/picture.js';
import { magnify, type ImageDataLike } from '../pixels/frame-buffer.js';
import { flatten } from '../render/composite.js';
import { writeBmp } from './bmp/write.js';
import { writePng } from './png/write.js';

export interface ExportFormat {
  /** Also the file name's extension. */
  readonly id: string;
  readonly name: string;
  readonly mediaType: string;
  write(image: ImageDataLike): Uint8Array;
}

export const exportFormats: readonly ExportFormat[] = [
  { id: 'png', name: 'PNG', mediaType: 'image/png', write: writePng },
  { id: 'bmp', name: 'BMP', mediaType: 'image/bmp', write: writeBmp },
];

/** One frame, flattened and magnified by a whole number. */
export function exportFrame(
  picture: Picture,
  frameId: number,
  format: ExportFormat,
  scale: number,
): Uint8Array {
  checkLimits({ width: picture.width * scale, height: picture.height * scale });
  return format.write(magnify(flatten(picture, frameId), scale));
}
