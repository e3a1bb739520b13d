import { converter, formatHex } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexPixel } from '../../../src/document/color/indexed.js';
import { swapping } from '../../../src/document/color/recolor.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { chooseRange } from '../../../src/editor/core/chosen-range.js';
import { notice } from '../../../src/editor/core/notices.js';
import { editSwatch } from '../../../src/editor/edits/palette-jobs.js';
import { recoloring, retouch, scopesOf } from '../../../src/editor/edits/retouching.js';
import { usedSwatches } from '../../../src/editor/edits/used-swatches.js';
import { shownStack } from '../../../src/editor/view/shown-stack.js';
import { triedEdit } from '../../../src/editor/view/tried-edit.js';
import { brightnessContrast, hueSaturation, invert } from '../../../src/pixels/adjustments.js';
import { blue, formatColor, green, parseColor, red, withAlpha } from '../../../src/pixels/color.js';
import { colorAt, flatten } from '../../../src/render/composite.js';
import { layeredPicture } from '../../support/layered-picture.js';
import { drag, memoryEditor } from '../../support/memory-editor.js';

const opaque = fc.noBias(fc.nat(0xffffff)).map((color) => withAlpha(color, 255));

test('hue, saturation and lightness are within a level of culori’s HSL', () => {
  const percent = fc.integer({ min: -100, max: 100 });
  fc.assert(
    fc.property(
      opaque,
      fc.integer({ min: -180, max: 180 }),
      percent,
      percent,
      (color, turn, more, lighter) => {
        const { h = 0, s, l } = converter('hsl')(formatColor(color));
        const light = l + ((lighter > 0 ? 1 - l : l) * lighter) / 100;
        const wanted = parseColor(
          formatHex({ mode: 'hsl', h: h + turn, s: Math.min(1, s * (1 + more / 100)), l: light }),
        );
        const ours = hueSaturation(turn, more, lighter)(color);
        return [red, green, blue].every((channel) => Math.abs(channel(ours) - channel(wanted)) <= 1);
      },
    ),
    { numRuns: 300 },
  );
});

test('sliders at zero change no colour', () => {
  const same = (color) =>
    hueSaturation(0, 0, 0)(color) === color && brightnessContrast(0, 0)(color) === color;
  fc.assert(fc.property(opaque, same), { numRuns: 500 });
});

test.each([
  [20, 0, '#7393f380'],
  [0, -50, '#6070a080'],
  [0, 50, '#0141ff80'],
  [0, 100, '#0000ff80'],
])('brightness %i and contrast %i make #4060c080 into %s', (brightness, contrast, expected) => {
  expect(formatColor(brightnessContrast(brightness, contrast)(parseColor('4060c080')))).toBe(expected);
});

const PALETTE = ['0000', 'f00', '0f0', '00f'].map(parseColor);

/** Three frames of a red and a green pixel. */
function animation(mode, layer = {}) {
  const cel = (x) => (mode === 'indexed' ? indexPixel(x + 1, 0) : PALETTE[x + 1]);
  const picture = layeredPicture({ width: 2, height: 1 }, [{ cels: [cel, cel, cel], ...layer }]);
  return memoryEditor({
    ...picture,
    palette: PALETTE,
    ...(mode === 'indexed' && { indexed: { transparent: 0 } }),
  });
}

const NAMES = {
  '#ff0000': 'r',
  '#00ff00': 'g',
  '#0000ff': 'b',
  '#00ffff': 'c',
  '#ff00ff': 'm',
  '#ffff00': 'y',
};
const named = (colors) => [...colors].map((color) => NAMES[formatColor(color)] ?? '.').join('');
const film = (editor) =>
  [1, 2, 3].map((frame) => named(flatten(headOf(editor).picture, frame).pixels)).join(' ');
const paletteText = (editor) => named(headOf(editor).picture.palette);

test.each(['rgba', 'indexed'])(
  'in %s, a range or a selection gets new entries, and the whole picture changes its own',
  async (mode) => {
    const editor = animation(mode);
    const inverted = async (scope) => {
      await retouch(editor, 'Invert', recoloring(invert, true), scope);
      const result = [film(editor), paletteText(editor)];
      await runCommand(editor, 'undo');
      return result;
    };
    expect(await inverted('picture')).toEqual(['cm cm cm', '.cmy']);
    expect(await inverted('cel')).toEqual(['cm rg rg', '.rgbcm']);
    chooseRange(editor, { frameIds: [2, 3] });
    expect([scopesOf(editor)[0], await inverted('range')]).toEqual(['range', ['rg cm cm', '.rgbcm']]);
    drag(editor, 'wand', [[0, 0]]);
    expect(await inverted('picture')).toEqual(['cg cg cg', '.rgbc']);
  },
);

test.each(['rgba', 'indexed'])('in %s, two entries can change places', async (mode) => {
  const editor = animation(mode);
  await retouch(
    editor,
    'Swap',
    recoloring(swapping(PALETTE, [undefined, PALETTE[2], PALETTE[1]]), true),
    'frame',
  );
  expect([film(editor), paletteText(editor)]).toEqual(['gr rg rg', '.rgb']);
});

test('pixels off the canvas are recoloured too', async () => {
  const editor = animation('rgba');
  drag(editor, 'move', [
    [0, 0],
    [1, 0],
  ]);
  await retouch(editor, 'Invert', recoloring(invert), 'cel');
  drag(editor, 'move', [
    [1, 0],
    [0, 0],
  ]);
  expect(film(editor)).toBe('cm rg rg');
});

test('a tried edit shows on the canvas, follows the frame, and changes nothing', () => {
  const editor = animation('rgba');
  const shown = () => named([0, 1].map((x) => colorAt(shownStack(editor), x, 0)));
  triedEdit(editor).value = (snapshot) => recoloring(invert)(snapshot, { frameIds: [1] });
  expect([shown(), film(editor)]).toEqual(['cm', 'rg rg rg']);
  editor.document.value.focusOn({ frameId: 2 });
  expect(shown()).toBe('rg');
  editor.document.value.focusOn({ frameId: 1 });
  triedEdit(editor).value = undefined;
  expect(shown()).toBe('rg');
});

test('editing a swatch says that a locked layer keeps the old colour', async () => {
  const editor = animation('rgba', { locked: true, name: 'Ink' });
  await editSwatch(editor, 1, PALETTE[3], true);
  expect([film(editor), notice(editor).value.text]).toEqual([
    'rg rg rg',
    'The locked layer “Ink” keeps the old colour.',
  ]);
});

test.each(['rgba', 'indexed'])('in %s, the entries in use follow the strokes', (mode) => {
  const editor = animation(mode);
  expect(usedSwatches(editor)).toEqual([false, true, true, false]);
  drag(editor, 'eraser', [[0, 0]]);
  expect(usedSwatches(editor)).toEqual([true, true, true, false]);
});
