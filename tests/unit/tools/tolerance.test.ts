import { describe, expect, test } from 'vitest';
import { celOf, selectionOf } from '../../../src/document/picture.js';
import { recolorCels, replacing } from '../../../src/document/color/recolor.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { parseColor } from '../../../src/pixels/color.js';
import { surfacePixel } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { floodFill } from '../../../src/tools/fill/flood-fill.js';
import { configure, editorShowing, imageOf } from '../../support/drawing.js';
import { celPixels, drag } from '../../support/memory-editor.js';

const INK = '#123456';
const isInk = (color) => color === parseColor(INK);
const rowOf = (colors) => imageOf(colors.length, 1, (x) => parseColor(colors[x]));

/** Each starts from the first pixel of a row, and tells which pixels it took. */
const takers = {
  floodFill(image, tolerance) {
    floodFill(image, 0, 0, { color: INK, tolerance });
    return [...image.pixels].map(isInk);
  },
  'floodFill everywhere'(image, tolerance) {
    floodFill(image, 0, 0, { color: INK, tolerance, contiguous: false });
    return [...image.pixels].map(isInk);
  },
  'the fill tool'(image, tolerance) {
    const editor = editorShowing(image);
    firstColor(editor).value = parseColor(INK);
    configure(editor, 'fill', { tolerance });
    drag(editor, 'fill', [[0, 0]]);
    return [...celPixels(editor).pixels].map(isInk);
  },
  'the wand'(image, tolerance) {
    const editor = editorShowing(image);
    configure(editor, 'wand', { tolerance });
    drag(editor, 'wand', [[0, 0]]);
    return [...image.pixels].map((_, x) => surfacePixel(selectionOf(headOf(editor).picture), x, 0) !== 0);
  },
  'Replace colour'(image, tolerance) {
    const { picture, focus } = headOf(editorShowing(image));
    const map = replacing(image.pixels[0], parseColor(INK), tolerance);
    const cel = celOf(finish(recolorCels(picture, [focus], { map, palette: 'keep' })), focus);
    return [...image.pixels].map((_, x) => isInk(surfacePixel(cel, x, 0)));
  },
};

const PAIRS = [
  // Colour under alpha 0 never counts.
  ['#00000000', '#ff00ff00', 0, true],
  ['#00000000', '#00000001', 0, false],
  // From a transparent pixel, only alpha does.
  ['#00000000', '#ffffff14', 20, true],
  ['#00000000', '#00000014', 20, true],
  ['#00ff0000', '#ff000014', 20, true],
  ['#00000000', '#ffffff15', 20, false],
  ['#00000000', '#00000015', 20, false],
  // Tolerance 0 is exact for whatever shows.
  ['#80808001', '#80808001', 0, true],
  ['#80808001', '#80808101', 0, false],
  // Opaque pixels, channel by channel.
  ['#646464', '#6e5a6e', 10, true],
  ['#646464', '#6f6464', 10, false],
  ['#646464', '#645964', 10, false],
  ['#646464', '#64646f', 10, false],
  // Alpha 51 shows a fifth of a difference, and the fainter pixel decides.
  ['#00000033', '#3200003d', 10, true],
  ['#3200003d', '#00000033', 10, true],
  ['#00000033', '#33000033', 10, false],
  ['#000000', '#ffffff00', 255, true],
];

describe.each(Object.entries(takers))('%s', (_, taken) => {
  test.each(PAIRS)('from %s, takes %s at tolerance %i: %s', (start, other, tolerance, matches) => {
    expect(taken(rowOf([start, other]), tolerance)).toEqual([true, matches]);
  });
});

test.each([INK, '#00000000', '#ff000000'])(
  'floodFill with %s crosses hidden colours up to a wall',
  (color) => {
    const hidden = (x, y) => (x === 40 ? 0x01000000 : 1 + 97 * x + y);
    const image = imageOf(50, 3, hidden);
    floodFill(image, 20, 1, { color });
    expect(image.pixels).toEqual(
      imageOf(50, 3, (x, y) => (x < 40 ? parseColor(color) : hidden(x, y))).pixels,
    );
  },
);
