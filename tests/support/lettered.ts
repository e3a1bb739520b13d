// Small pictures written as text: a letter is an opaque colour, and a dot is transparent.
import { firstCel, newPicture, selectionOf, withCel } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import { rgba } from '../../src/pixels/color.js';
import { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { readSurface, solidSurface, surfaceFrom } from '../../src/pixels/surface.js';
import { celPixels, memoryEditor, sketch } from './memory-editor.js';

export const colorOf = (letter) => (letter === '.' ? 0 : rgba(letter.charCodeAt(0), 0, 0));

/** Rows are separated by spaces. */
export function letteredSurface(text) {
  const rows = text.split(' ');
  const image = new FrameBuffer(rows[0].length, rows.length);
  image.pixels.set([...rows.join('')].map(colorOf));
  return surfaceFrom(image);
}

export function pictureOf(surface) {
  const blank = newPicture(surface);
  return withCel(blank, firstCel(blank), surface);
}

export const letteredEditor = (text, options?) => memoryEditor(pictureOf(letteredSurface(text)), options);

export const lettersIn = ({ width, height, pixels }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(pixels.subarray(y * width, (y + 1) * width), (color: number) =>
      color === 0 ? '.' : String.fromCharCode(color & 255),
    ).join(''),
  ).join(' ');

export const letters = (editor) => lettersIn(celPixels(editor));

/** # where selected. */
export function selected(editor) {
  const { picture } = headOf(editor);
  return sketch(readSurface(selectionOf(picture) ?? solidSurface(picture))).join(' ');
}
