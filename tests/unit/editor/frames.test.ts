import { expect, test } from 'vitest';
import { advance } from '../../../src/document/frames/frames.js';
import { copyFrames } from '../../../src/document/frames/frames.js';
import { celKey, newFrame, newPicture } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { frameIndex, framesOf, setDuration } from '../../../src/editor/edits/frame-actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { onionSettings, onionSkin } from '../../../src/editor/view/onion-skin.js';
import { isPlaying, playingFrame } from '../../../src/editor/view/playback.js';
import { shownStack } from '../../../src/editor/view/shown-stack.js';
import { alpha, BLACK, blue, red, WHITE } from '../../../src/pixels/color.js';
import { readSurface, solidSurface } from '../../../src/pixels/surface.js';
import { composite, flatten } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { drag, hold, memoryEditor, sketch } from '../../support/memory-editor.js';

const SIZE = { width: 4, height: 1 };
const dotAt =
  (at, ground = 0) =>
  (x) =>
    x === at ? BLACK : ground;
/** A dot that walks right, a pixel a frame. */
const walker = { cels: [0, 1, 2, 3].map((at) => dotAt(at)) };
const walking = (layers = [walker]) => memoryEditor(layeredPicture(SIZE, layers));

const film = (editor) => framesOf(editor).map(({ id }) => sketch(flatten(headOf(editor).picture, id))[0]);
const stackShown = (editor) => shownStack(editor, onionSkin(editor).value);
const shown = (editor) => readSurface(composite(SIZE, stackShown(editor)));

async function run(editor, ...ids) {
  for (const id of ids) await runCommand(editor, id);
  return editor;
}

test.each([
  [['add-frame'], '#... .... .#.. ..#. ...#', 1],
  [['next-frame', 'duplicate-frame'], '#... .#.. .#.. ..#. ...#', 2],
  [['delete-frame'], '.#.. ..#. ...#', 0],
  [['previous-frame', 'delete-frame', 'add-frame'], '#... .#.. ..#. ....', 3],
  [['frame-later', 'frame-later'], '.#.. ..#. #... ...#', 2],
  [['reverse-frames'], '...# ..#. .#.. #...', 3],
  [['copy-to-next-frame'], '#... #... ..#. ...#', 1],
  [['last-frame', 'copy-to-all-frames'], '...# ...# ...# ...#', 3],
  [['lock-layer', 'copy-to-all-frames'], '#... .#.. ..#. ...#', 0],
])('%j gives %s, at index %i', async (ids, frames, index) => {
  const editor = await run(walking(), ...ids);
  expect(film(editor).join(' ')).toBe(frames);
  expect(frameIndex(editor)).toBe(index);
});

test('a new frame lasts as long as the one it follows', async () => {
  const editor = walking();
  setDuration(editor, 50);
  setDuration(editor, 250, [1]);
  await run(editor, 'add-frame');
  expect(framesOf(editor).map(({ ms }) => ms)).toEqual([250, 250, 50, 50, 50]);
});

test('the 4,097th frame is refused by name', async () => {
  const frames = Array.from({ length: 4096 }, (_, at) => newFrame(at + 1));
  const editor = await run(memoryEditor({ ...newPicture(SIZE), frames }), 'duplicate-frame');
  expect(framesOf(editor)).toHaveLength(4096);
  expect(notice(editor).value.text).toMatch(/limit of 4,096 frames/);
});

test('a copy shares its tiles, and so counts for nothing against the limit of 1 GiB', () => {
  const blank = newPicture({ width: 8192, height: 8192 });
  const tiles = solidSurface(blank).rows[0].map(() => new Uint32Array(4096));
  const full = { ...solidSurface(blank), rows: tiles.map(() => tiles) };
  const frames = [1, 2, 3, 4].map((id) => newFrame(id));
  const surfaces = new Map(frames.map(({ id }) => [celKey({ layerId: 1, frameId: id }), full]));
  const picture = copyFrames({ ...blank, frames, surfaces }, [1]);
  expect(picture.frames).toHaveLength(5);
});

test.each([
  [99, 0, 99],
  [100, 1, 0],
  [165, 2, 15],
  [170, 0, 0],
  [170 * 1000 + 120, 1, 20],
])('after %i ms, frames of 100, 50 and 20 ms stand at index %i, %i ms in', (elapsed, index, ms) => {
  const frames = [100, 50, 20].map((length, at) => newFrame(at + 1, length));
  expect(advance(frames, { index: 0, ms: 0 }, elapsed)).toEqual({ index, ms });
});

test('playing shows other frames without onion skin, alters nothing, and stops when a stroke starts', async () => {
  const editor = await run(walking(), 'onion-skin');
  const head = headOf(editor);
  await run(editor, 'play');
  playingFrame(editor).value = 2;
  expect(sketch(shown(editor))).toEqual(['..#.']);
  expect(headOf(editor)).toBe(head);
  hold(editor, 'pencil', [[0, 0]]);
  expect(isPlaying(editor)).toBe(false);
});

test('onion skin shows the frame before in red and the frame after in blue, faintly', async () => {
  const editor = await run(walking(), 'next-frame', 'onion-skin');
  const [before, current, after] = shown(editor).pixels;
  expect(sketch(shown(editor))).toEqual(['+#+.']);
  expect(current).toBe(BLACK);
  expect(red(before)).toBeGreaterThan(blue(before));
  expect(blue(after)).toBeGreaterThan(red(after));
  expect(alpha(before)).toBe(89);
});

test('onion skin goes round the loop unless told not to', async () => {
  const editor = await run(walking(), 'onion-skin');
  expect(sketch(shown(editor))).toEqual(['#+.+']);
  onionSettings(editor).value = { loop: false, after: 2 };
  expect(sketch(shown(editor))).toEqual(['#++.']);
});

test.each([
  ['a layer of its own', [{ cels: walker.cels.map(() => () => WHITE) }, walker]],
  ['the same layer', [{ cels: [0, 1, 2, 3].map((at) => dotAt(at, WHITE)) }]],
])('onion skin shows over a white background on %s, which stays white', async (_, layers) => {
  const [before, , after, empty] = shown(await run(walking(layers), 'next-frame', 'onion-skin')).pixels;
  expect([before, after]).not.toContain(WHITE);
  expect(empty).toBe(WHITE);
});

test('drawing does not redraw the onion skin', async () => {
  const editor = await run(walking(), 'next-frame', 'onion-skin');
  const [{ surface }] = stackShown(editor);
  drag(editor, 'pencil', [[3, 0]]);
  expect(stackShown(editor)[0].surface).toBe(surface);
});
