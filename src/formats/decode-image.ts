import { checkLimits } from '../document/checks/limits.js';
import { newFrame } from '../document/picture.js';
import { flatten } from '../render/composite.js';
import { FormatError } from './format-error.js';
import { readContents } from './read-file.js';

export interface DecodedImage {
  width: number;
  height: number;
  /** Straight RGBA, top row first, and the duration in milliseconds. */
  frames: { data: Uint8ClampedArray; ms: number }[];
  /** Named runs of frames, which count from 0. A `repeat` of 0 is for ever. */
  tags: {
    name: string;
    from: number;
    to: number;
    direction: 'forward' | 'reverse' | 'ping-pong' | 'ping-pong-reverse';
    repeat: number;
  }[];
}

/** Reads a PNG, BMP, GIF, ICO, SVG, Aseprite, Piskel or Jaggies file, and flattens the visible layers of each frame. */
export function decodeImage(bytes: Uint8Array): DecodedImage {
  if (!ArrayBuffer.isView(bytes)) throw new TypeError('bytes must be a Uint8Array');
  const contents = readContents(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if ('colors' in contents) throw new FormatError('The file is a palette, not a picture');
  if ('image' in contents) {
    const { width, height, data } = contents.image;
    return { width, height, frames: [{ data, ms: newFrame(1).ms }], tags: [] };
  }
  const { picture } = contents;
  checkLimits(picture, { images: picture.frames.length });
  const frames = picture.frames.map(({ id, ms }) => ({ data: flatten(picture, id).data, ms }));
  const tags = (picture.tags ?? []).map(({ name, from, to, direction, repeat }) => ({
    name,
    from,
    to,
    direction,
    repeat,
  }));
  return { width: picture.width, height: picture.height, frames, tags };
}
