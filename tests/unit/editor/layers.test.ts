import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newLayer, newPicture } from '../../../src/document/picture.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { toolInUse } from '../../../src/editor/drawing/gesture.js';
import { currentLayer, renameLayer } from '../../../src/editor/edits/layer-actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { shownStack, triedOpacity } from '../../../src/editor/view/shown-stack.js';
import { blendModes } from '../../../src/pixels/blend.js';
import { alpha, BLACK, blue, green, red, rgba } from '../../../src/pixels/color.js';
import { flatten } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { celPixels, drag, hold, memoryEditor } from '../../support/memory-editor.js';

const names = (editor) => headOf(editor).picture.layers.map(({ name }) => name);
const said = (editor) => notice(editor).value?.text;

async function run(editor, ...ids) {
  for (const id of ids) await runCommand(editor, id);
  return editor;
}

test('a new layer goes above the current one, and is chosen', async () => {
  const editor = await run(memoryEditor(), 'add-layer', 'layer-below', 'add-layer');
  expect(names(editor)).toEqual(['Layer 1', 'Layer 3', 'Layer 2']);
  expect(currentLayer(editor).name).toBe('Layer 3');
  await run(editor, 'raise-layer', 'raise-layer');
  expect(names(editor)).toEqual(['Layer 1', 'Layer 2', 'Layer 3']);
});

test('a duplicate has the pixels of every frame and a name of its own, and is drawn on apart', async () => {
  const editor = memoryEditor();
  drag(editor, 'pencil', [[1, 1]]);
  await run(editor, 'add-frame', 'duplicate-layer', 'duplicate-layer', 'first-frame');
  expect(names(editor)).toEqual(['Layer 1', 'Layer 1 copy', 'Layer 1 copy 2']);
  expect(celPixels(editor).getPixel(1, 1)).toBe(BLACK);
  drag(editor, 'eraser', [[1, 1]]);
  await run(editor, 'layer-below');
  expect(celPixels(editor).getPixel(1, 1)).toBe(BLACK);
});

test("a deleted layer's pixels do not come back in the layer that takes its id, but do by undo", async () => {
  const editor = await run(memoryEditor(), 'add-layer');
  drag(editor, 'pencil', [[1, 1]]);
  await run(editor, 'delete-layer', 'add-layer');
  expect(celPixels(editor).getPixel(1, 1)).toBe(0);
  await run(editor, 'undo', 'undo');
  expect(celPixels(editor).getPixel(1, 1)).toBe(BLACK);
});

test.each([
  [['lock-layer', 'delete-layer'], /“Layer 2” is locked/],
  [['hide-layer', 'merge-down'], /“Layer 2” is hidden/],
  [['layer-below', 'lock-layer', 'layer-above', 'merge-down'], /“Layer 1” is locked/],
])('%j keeps both layers and says why', async (ids, reason) => {
  const editor = await run(memoryEditor(), 'add-layer', ...ids);
  expect(names(editor)).toHaveLength(2);
  expect(said(editor)).toMatch(reason);
});

test('the 257th layer is refused by name', async () => {
  const layers = Array.from({ length: 256 }, (_, at) => newLayer(at + 1));
  const editor = await run(memoryEditor({ ...newPicture({ width: 8, height: 8 }), layers }), 'add-layer');
  expect(names(editor)).toHaveLength(256);
  expect(said(editor)).toMatch(/limit of 256 layers/);
});

test('a stroke under way outlasts choosing a locked layer, but not the locking of its own', async () => {
  const editor = await run(memoryEditor(), 'lock-layer', 'add-layer');
  hold(editor, 'pencil', [[1, 1]]);
  await run(editor, 'layer-below');
  expect(toolInUse(editor)).toBeDefined();
  await run(editor, 'layer-above', 'lock-layer');
  expect(toolInUse(editor)).toBeUndefined();
});

test('hiding the other layers twice shows them all', async () => {
  const editor = await run(memoryEditor(), 'add-layer', 'add-layer', 'layer-below', 'solo-layer');
  const shown = () => headOf(editor).picture.layers.map(({ visible }) => visible);
  expect(shown()).toEqual([false, true, false]);
  await run(editor, 'solo-layer');
  expect(shown()).toEqual([true, true, true]);
});

test('a blank name and an opacity that is only tried make no undo step', () => {
  const editor = memoryEditor();
  renameLayer(editor, currentLayer(editor), '  ');
  triedOpacity(editor).value = 51;
  expect(shownStack(editor)[0].opacity).toBe(51);
  expect(headOf(editor).stepCount).toBe(1);
});

/** The greatest difference in any channel, once each pixel is weighed by its alpha. */
function visibleDifference(a, b) {
  const seen = (color) => [red, green, blue].map((c) => (c(color) * alpha(color)) / 255).concat(alpha(color));
  return Math.max(
    ...[...a.pixels].flatMap((color, at) => seen(color).map((v, c) => Math.abs(v - seen(b.pixels[at])[c]))),
  );
}

test('merging leaves every frame looking as it did, whatever the modes and opacities', async () => {
  const level = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
  const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), level).map((channels) => rgba(...channels));
  const cel = fc.option(fc.array(color, { minLength: 6, maxLength: 6 }).map((row) => (x) => row[x]));
  const layer = fc.record({
    blend: fc.constantFrom(...blendModes),
    opacity: level,
    cels: fc.tuple(cel, cel),
  });
  const layers = fc.array(layer, { minLength: 2, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(layers, fc.constantFrom('merge-down', 'merge-visible'), async (stack, command) => {
      const before = layeredPicture({ width: 6, height: 1 }, stack);
      const after = headOf(await run(memoryEditor(before), command)).picture;
      expect(after.layers).toHaveLength(command === 'merge-down' ? stack.length - 1 : 1);
      for (const { id } of before.frames) {
        expect(visibleDifference(flatten(after, id), flatten(before, id))).toBeLessThanOrEqual(2);
      }
    }),
    { numRuns: 300 },
  );
});

test('two shadows that do not overlap merge into one that still multiplies', async () => {
  const shadow = (at) => ({ blend: 'multiply', cels: [(x) => (x === at ? rgba(128, 128, 128) : 0)] });
  const picture = layeredPicture({ width: 2, height: 1 }, [
    { cels: [() => rgba(200, 0, 0)] },
    shadow(0),
    shadow(1),
  ]);
  const editor = await run(memoryEditor(picture), 'merge-down');
  expect(currentLayer(editor).blend).toBe('multiply');
  expect([...celPixels(editor).pixels]).toEqual([rgba(128, 128, 128), rgba(128, 128, 128)]);
});
