import { newPicture, withCel, withSelection } from '../../src/document/picture.js';
import { setOption } from '../../src/editor/drawing/tool-settings.js';
import { BLACK, TRANSPARENT } from '../../src/pixels/color.js';
import { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { surfaceFrom } from '../../src/pixels/surface.js';
import { memoryEditor, toolNamed } from './memory-editor.js';

export function imageOf(width, height, colorAt) {
  const image = new FrameBuffer(width, height);
  image.pixels.forEach((_, at) => (image.pixels[at] = colorAt(at % width, Math.floor(at / width))));
  return image;
}

/** Rows of text as an image: # is black, and the rest transparent. */
export const imageFrom = (rows) =>
  imageOf(rows[0].length, rows.length, (x, y) => (rows[y][x] === '#' ? BLACK : TRANSPARENT));

/** An editor whose one cel holds `image`. `selection` is an image too. */
export function editorShowing(image, { selection, palette } = {}) {
  const blank = newPicture(image);
  const picture = withCel(blank, { layerId: 1, frameId: 1 }, surfaceFrom(image));
  return memoryEditor({
    ...withSelection(picture, selection && surfaceFrom(selection)),
    palette: palette ?? blank.palette,
  });
}

export const blankEditor = (width, height) => memoryEditor(newPicture({ width, height }));

export function configure(editor, toolId, options) {
  for (const [id, value] of Object.entries(options)) setOption(editor, toolNamed(toolId), id, value);
}

/** Reads a path such as `0,0 4,2`. */
export const path = (text) => text.split(' ').map((point) => point.split(',').map(Number));
