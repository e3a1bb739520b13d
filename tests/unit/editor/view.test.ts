import { expect, test } from 'vitest';
import { runCommand } from '../../../src/editor/core/actions.js';
import { scrollReader } from '../../../src/editor/view/scrolling.js';
import { viewOf, viewportSize, zoomTo } from '../../../src/editor/view/viewport.js';
import { visibleArea } from '../../../src/editor/view/visible-area.js';
import { pixelAt } from '../../../src/render/view.js';
import { blankEditor } from '../../support/drawing.js';

function shown(side) {
  const editor = blankEditor(side, side);
  viewportSize(editor).value = { width: 800, height: 600 };
  return editor;
}

/** What each of these scrolls does, if they come 16 ms apart. */
function effectsOf(scrolls) {
  const read = scrollReader();
  return scrolls.map((scroll, index) => {
    const effect = read({ deltaMode: 0, deltaX: 0, timeStamp: 16 * index, ...scroll });
    return 'zoom' in effect ? effect.zoom : 'pan';
  });
}

test.each([
  ['a wheel', [{ deltaY: -100 }, { deltaY: 120 }, { deltaY: 53 }], [1, -1, -1]],
  ['a slow wheel on a Mac', [{ deltaY: 4.000244140625 }], [-1]],
  ['a wheel that scrolls by lines', [{ deltaY: -3, deltaMode: 1 }], [1]],
  ['a swipe that gathers speed', [{ deltaY: 2 }, { deltaY: 30 }, { deltaY: 120 }], ['pan', 'pan', 'pan']],
  ['a slanting swipe', [{ deltaX: 2, deltaY: 60 }], ['pan']],
  ['a wheel some time after a swipe', [{ deltaY: 2 }, { deltaY: 100, timeStamp: 900 }], ['pan', -1]],
  ['a pinch', Array(3).fill({ deltaY: -5, ctrlKey: true }), [0, 0, 1]],
])('%s is told by its scrolls', (_, scrolls, effects) => {
  expect(effectsOf(scrolls)).toEqual(effects);
});

test.each([
  [32, 1],
  [4096, 1 / 16],
])('a picture %i wide zooms out no farther than %f', async (side, least) => {
  const editor = shown(side);
  for (let steps = 0; steps < 30; steps++) await runCommand(editor, 'zoom-out');
  expect(viewOf(editor).scale).toBe(least);
});

test('tiled, the fitted picture has all its neighbours in view', async () => {
  const editor = shown(32);
  await runCommand(editor, 'tiled');
  const { x, y, width, height } = visibleArea(editor);
  expect(Math.max(x, y)).toBeLessThanOrEqual(-32);
  expect(Math.min(x + width, y + height)).toBeGreaterThanOrEqual(64);
});

test('tiled, a neighbour’s pixel holds still under the cursor while zooming', async () => {
  const editor = shown(32);
  await runCommand(editor, 'tiled');
  const anchor = { x: 133, y: 33 };
  const before = pixelAt(viewOf(editor), anchor);
  for (const scale of [8, 16, 32, 64, 128]) zoomTo(editor, scale, anchor);
  expect([before.x < -20, pixelAt(viewOf(editor), anchor)]).toEqual([true, before]);
});
