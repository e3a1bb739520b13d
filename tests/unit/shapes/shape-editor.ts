import { newPicture } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { shapesOfCel } from '../../../src/editor/shapes/selected-shapes.js';
import { drawShapes } from '../../../src/paint/shapes/draw-shapes.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { celPixels, drag, memoryEditor, toolNamed } from '../../support/memory-editor.js';

export async function run(editor, ...ids) {
  for (const id of ids) await runCommand(editor, id);
}

/** An editor on an empty layer of this kind. */
export async function editorOn(kind, width = 32, height = width) {
  const editor = memoryEditor(newPicture({ width, height }));
  await run(editor, kind === 'shapes' ? 'add-shape-layer' : 'add-layer');
  return editor;
}

/** `path` is x, y, x, y… */
export const pairs = (path) => path.flatMap((x, at) => (at % 2 ? [] : [[x, path[at + 1]]]));

export function draw(editor, tool, path, options = {}) {
  for (const [id, value] of Object.entries(options)) setOption(editor, toolNamed(tool), id, value);
  drag(editor, tool, pairs(path));
}

/** A click or a drag with Edit shapes. */
export async function edit(editor, path, keys?) {
  await run(editor, 'tool-edit-shapes');
  drag(editor, 'edit-shapes', pairs(path), keys);
}

export const pixelsOf = (editor) => [...celPixels(editor).pixels];

/** The cel's shapes drawn afresh, from nothing but their stored form. */
export const redrawn = (editor) => [
  ...readSurface(finish(drawShapes(headOf(editor).picture, JSON.parse(JSON.stringify(shapesOfCel(editor))))))
    .pixels,
];

/** The pixels that these strokes give on a pixel layer. Each is the arguments of `draw`. */
export async function painted(strokes, width?, height?) {
  const editor = await editorOn('pixels', width, height);
  for (const [tool, path, options] of strokes) draw(editor, tool, path, options);
  return pixelsOf(editor);
}

export const takeOffer = (editor, label) =>
  notice(editor)
    .value.offers.find((offer) => offer.label === label)
    .run();

export const stepsOf = (editor) => headOf(editor).stepCount;
