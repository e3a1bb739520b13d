import { beforeEach, expect, test } from 'vitest';
import { celOf, newPicture } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { endStroke, extendStroke, liveResult, shownPicture } from '../../../src/editor/drawing/gesture.js';
import { progress } from '../../../src/editor/core/progress.js';
import { setOption } from '../../../src/editor/drawing/tool-settings.js';
import { surfacePixel } from '../../../src/pixels/surface.js';
import { raceClock } from '../../support/clock.js';
import { drag, hold, memoryEditor, NO_KEYS, toolNamed } from '../../support/memory-editor.js';

beforeEach(raceClock);

const large = () => memoryEditor(newPicture({ width: 1100, height: 1000 }));
const colorAt = (editor, x, y, picture = headOf(editor).picture) =>
  surfacePixel(celOf(picture, headOf(editor).focus), x, y);
const BLACK = 0xff000000;

test('a long fill shows its progress, and an undo asked for meanwhile waits for it', async () => {
  const editor = large();
  drag(editor, 'fill', [[5, 5]]);
  expect(progress(editor).value.label).toBe('Fill');
  await runCommand(editor, 'undo');
  expect(colorAt(editor, 1099, 999)).toBe(0);
  await runCommand(editor, 'redo');
  expect(colorAt(editor, 1099, 999)).toBe(BLACK);
});

test('a cancelled fill changes nothing', async () => {
  const editor = large();
  drag(editor, 'fill', [[5, 5]]);
  progress(editor).value.cancel();
  await runCommand(editor, 'fit');
  expect(headOf(editor).stepCount).toBe(1);
});

test('a long preview catches up with the hand, and is what is committed', async () => {
  const editor = large();
  setOption(editor, toolNamed('rectangle'), 'fill', true);
  hold(editor, 'rectangle', [
    [10, 10],
    [1000, 900],
  ]);
  expect(liveResult(editor).status).toBe('Working…');
  extendStroke(editor, [{ x: 900, y: 800 }], NO_KEYS);
  await expect.poll(() => liveResult(editor).status).toBe('891 × 791');
  const previewed = shownPicture(editor);
  endStroke(editor);
  await runCommand(editor, 'fit');
  expect(headOf(editor).picture).toBe(previewed);
  expect([colorAt(editor, 900, 800), colorAt(editor, 901, 800)]).toEqual([BLACK, 0]);
});

test('a shape let go before its preview is ready is still drawn whole', async () => {
  const editor = large();
  setOption(editor, toolNamed('rectangle'), 'fill', true);
  drag(editor, 'rectangle', [
    [10, 10],
    [1000, 900],
  ]);
  await runCommand(editor, 'fit');
  expect([colorAt(editor, 10, 10), colorAt(editor, 1000, 900)]).toEqual([BLACK, BLACK]);
});
