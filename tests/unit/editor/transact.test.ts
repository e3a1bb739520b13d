import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { celOf, newPicture, structureOf, withCel } from '../../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { Refusal } from '../../../src/editor/core/refusal.js';
import { transact } from '../../../src/editor/core/transact.js';
import { press, release } from '../../../src/editor/drawing/pointing.js';
import { chooseLayer } from '../../../src/editor/edits/layer-actions.js';
import { readSurface, solidSurface, surfacePixel } from '../../../src/pixels/surface.js';
import { raceClock, stopClock } from '../../support/clock.js';
import { drag, memoryEditor, NO_KEYS, toolNamed } from '../../support/memory-editor.js';

const RED = 0xff0000ff;
const idle = (editor) => perform(editor, () => undefined);

afterEach(() => vi.restoreAllMocks());

function clicks(editor, toolId, points) {
  for (const [x, y] of points) {
    press(editor, { tool: toolNamed(toolId), secondary: false }, { x, y }, NO_KEYS);
    release(editor);
  }
}

/** Every step's label and picture. */
async function historyOf(editor) {
  const document = editor.document.value;
  const { step, stepCount, focus } = headOf(editor);
  const steps = [];
  for (let id = 0; id < stepCount; id++) {
    await document.goTo(id);
    const { picture, step } = headOf(editor);
    const surfaces = [...picture.surfaces].map(([key, each]) => [key, readSurface(each).pixels.join()]);
    steps.push([step.label, step.parent, structureOf(picture), Object.fromEntries(surfaces)]);
  }
  return { current: step.id, focus, steps };
}

const COMMANDS = [
  ...['undo', 'redo', 'add-layer', 'delete-layer', 'duplicate-layer', 'merge-down', 'layer-below'],
  ...['add-frame', 'previous-frame', 'flip-picture-horizontally', 'select-all', 'clear', 'reverse-palette'],
];
const point = fc.tuple(fc.nat(5), fc.nat(5));
const named = (name, act) => Object.assign(act, { toString: () => name });

const action = fc.oneof(
  fc.constantFrom(...COMMANDS).map((id) => named(id, (editor) => runCommand(editor, id))),
  fc.tuple(point, point).map((ends) => named(`line ${ends}`, (editor) => drag(editor, 'line', ends))),
  fc.constant(
    named('choose the bottom layer', (editor) =>
      perform(editor, () => chooseLayer(editor, headOf(editor).picture.layers[0].id)),
    ),
  ),
  fc.constantFrom('add-layer', 'add-frame').map((id) =>
    named(`open polyline, then ${id}`, (editor) => {
      press(editor, { tool: toolNamed('polyline'), secondary: false }, { x: 4, y: 1 }, NO_KEYS);
      return runCommand(editor, id);
    }),
  ),
  fc.nat(255).map((red) =>
    named(`slow flood ${red}`, (editor) =>
      perform(editor, () =>
        transact(editor, 'Flood', function* ({ picture, focus }) {
          yield;
          yield;
          return withCel(picture, focus, solidSurface(picture, 0xff000000 + red));
        }),
      ),
    ),
  ),
);

test('a user who never waits for a slow machine gets the history of one who waits for each action', async () => {
  const timeout = vi.spyOn(globalThis, 'setTimeout');
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 4, maxLength: 14 }), async (actions) => {
      const [patient, hasty] = [0, 1].map(() => memoryEditor(newPicture({ width: 6, height: 6 })));
      for (const act of actions) {
        act(patient);
        await idle(patient);
      }
      raceClock();
      for (const act of actions) act(hasty);
      await idle(hasty);
      stopClock();
      expect(await historyOf(hasty)).toEqual(await historyOf(patient));
    }),
    { numRuns: 30 },
  );
  expect(timeout.mock.calls.length, 'rests between slices').toBeGreaterThan(100);
});

test('a layer added just after the last point of a slow polygon is kept, and so is the polygon', async () => {
  const editor = memoryEditor(newPicture({ width: 200, height: 200 }));
  clicks(editor, 'polygon', [
    [0, 0],
    [199, 0],
    [0, 199],
  ]);
  raceClock();
  await runCommand(editor, 'add-layer');
  const { picture, focus } = headOf(editor);
  expect(picture.layers).toHaveLength(2);
  expect(surfacePixel(celOf(picture, { ...focus, layerId: picture.layers[0].id }), 100, 0)).toBe(0xff000000);
});

test('edits that nobody queued still take turns, and a command waits for them', async () => {
  const editor = memoryEditor({ ...newPicture({ width: 1, height: 1 }), palette: [] });
  raceClock();
  for (const color of [1, 2, 3])
    void transact(editor, 'Add', function* ({ picture }) {
      for (let pause = color; pause < 4; pause++) yield;
      return { ...picture, palette: [...picture.palette, color] };
    });
  await runCommand(editor, 'reverse-palette');
  expect(headOf(editor).picture.palette).toEqual([3, 2, 1]);
});

test('an edit whose picture was replaced while it ran is not committed', async () => {
  const editor = memoryEditor();
  raceClock();
  const running = transact(editor, 'Flood', function* ({ picture, focus }) {
    yield;
    return withCel(picture, focus, solidSurface(picture, RED));
  });
  const replaced = { ...headOf(editor), picture: newPicture({ width: 8, height: 8 }, 0xffffffff) };
  editor.document.value.show(replaced);
  await expect(running).rejects.toThrow('The picture changed meanwhile');
  expect(headOf(editor)).toBe(replaced);
});

test.each([
  ['The list of layers is damaged', (picture) => ({ ...picture, layers: [] })],
  [
    'not the size of its picture',
    (picture, focus) => withCel(picture, focus, solidSurface({ width: 1, height: 1 })),
  ],
])('a result that could not be opened again is refused: %s', async (message, edit) => {
  const editor = memoryEditor();
  const before = headOf(editor);
  await expect(transact(editor, 'Spoil', ({ picture, focus }) => edit(picture, focus))).rejects.toThrow(
    message,
  );
  expect(headOf(editor)).toBe(before);
});

test('a refusal is a plain notice, and makes no step', async () => {
  const editor = memoryEditor();
  await transact(editor, 'Decline', () => {
    throw new Refusal('Not now.');
  });
  expect([notice(editor).value, headOf(editor).stepCount]).toEqual([{ text: 'Not now.', tone: 'info' }, 1]);
});
