import { expect, test } from 'vitest';
import { celOf } from '../../../src/document/picture.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { finishOpenShape, press, release } from '../../../src/editor/drawing/pointing.js';
import { BLACK } from '../../../src/pixels/color.js';
import { surfacePixel } from '../../../src/pixels/surface.js';
import { tools } from '../../../src/tools/toolbox.js';
import { memoryEditor, NO_KEYS } from '../../support/memory-editor.js';

test('how a curve joins its points is not taken for how a stroke joins its corners', () => {
  const editor = memoryEditor();
  const held = { tool: tools.find(({ id }) => id === 'through-points'), secondary: false };
  const points = [
    { x: 0, y: 0 },
    { x: 3, y: 6 },
    { x: 7, y: 1 },
  ];
  for (const point of points) {
    press(editor, held, point, NO_KEYS);
    release(editor);
  }
  finishOpenShape(editor);
  const { picture, focus } = headOf(editor);
  expect(points.map(({ x, y }) => surfacePixel(celOf(picture, focus), x, y))).toEqual([BLACK, BLACK, BLACK]);
});
