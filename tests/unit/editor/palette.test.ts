import { rgb, converter } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInPalettes } from '../../../src/document/color/built-in-palettes.js';
import { rampBetween, shadesOf } from '../../../src/document/color/palette.js';
import { newPicture, withSelection } from '../../../src/document/picture.js';
import { parseColors } from '../../../src/document/color/starting-palette.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { currentSwatch, paletteOf } from '../../../src/editor/edits/palette-actions.js';
import { editSwatch, mappingToPalette, takePalette } from '../../../src/editor/edits/palette-jobs.js';
import { retouch } from '../../../src/editor/edits/retouching.js';
import { alpha, BLACK, formatColor, rgba, WHITE, withAlpha } from '../../../src/pixels/color.js';
import { colorOfHsva, hsvaOf } from '../../../src/pixels/hsv.js';
import { flatten } from '../../../src/render/composite.js';
import { layeredPicture, paintedSurface } from '../../support/layered-picture.js';
import { celPixels, memoryEditor } from '../../support/memory-editor.js';

const [RED, GREEN, BLUE] = parseColors('f00 0f0 00f');
const grey = (level) => rgba(level, level, level);
const anyColor = fc.integer({ min: 0, max: 0xffffffff });
const withPalette = (text) =>
  memoryEditor({ ...newPicture({ width: 1, height: 1 }), palette: parseColors(text) });
const mapToPalette = (editor, scope, dithering) => retouch(editor, 'Map', mappingToPalette(dithering), scope);

const painted = (size, colorAt, palette = [BLACK, WHITE]) => ({
  ...layeredPicture(size, [{ cels: [colorAt] }]),
  palette,
});

test('stepping goes through equal entries and round the ends', async () => {
  const editor = withPalette('000 f00 f00 00f');
  const visited = [];
  for (const way of ['next', 'next', 'next', 'next', 'previous']) {
    await runCommand(editor, `${way}-swatch`);
    visited.push(currentSwatch(editor));
  }
  expect(visited).toEqual([1, 2, 3, 0, 3]);
});

test.each([
  [['swatch-later'], 'f00 000 fff 800 00f'],
  [['remove-swatch', 'remove-swatch'], 'fff 800 00f'],
  [['swap-colors', 'add-swatch'], '000 f00 fff 800 00f'],
  [['reverse-palette'], '00f 800 fff f00 000'],
  [['sort-palette-by-lightness'], '000 800 00f f00 fff'],
  [['sort-palette-by-hue'], '000 fff 800 f00 00f'],
])('%j makes the palette %s', async (ids, expected) => {
  const editor = withPalette('000 f00 fff 800 00f');
  for (const id of ids) await runCommand(editor, id);
  expect(paletteOf(editor)).toEqual(parseColors(expected));
});

test('an emptied palette takes a colour again', async () => {
  const editor = withPalette('000');
  for (const id of ['remove-swatch', 'next-swatch', 'add-swatch']) await runCommand(editor, id);
  expect(paletteOf(editor)).toEqual([BLACK]);
});

test('HSV agrees with culori, and turns back into the same colour', () => {
  fc.assert(
    fc.property(anyColor, (color) => {
      const { h = 0, s, v } = converter('hsv')(rgb(formatColor(color)));
      const near = (value) => expect.closeTo(value, 6);
      expect(hsvaOf(color)).toEqual({ h: near(h), s: near(s * 100), v: near(v * 100), a: alpha(color) });
      expect(colorOfHsva(hsvaOf(color))).toBe(color);
    }),
  );
});

test('a ramp has its exact ends, and from black to white passes the grey of half lightness', () => {
  // In OKLab a grey's lightness is the cube root of its luminance, and 1/8 is 99 in sRGB.
  expect(rampBetween(BLACK, WHITE, 3)).toEqual([BLACK, grey(99), WHITE]);
  fc.assert(
    fc.property(anyColor, anyColor, fc.integer({ min: 2, max: 64 }), (from, to, count) => {
      const [ramp, shades] = [rampBetween(from, to, count), shadesOf(from, count)];
      expect([ramp[0], ramp[count - 1], ramp.length, shades.length]).toEqual([from, to, count, count]);
      expect(shades).toContain(from);
    }),
  );
});

test('a built-in palette has as many different colours as its name says', () => {
  for (const { name, colors } of builtInPalettes) {
    expect(new Set(colors).size, name).toBe(Number(/ (\d+)$/.exec(name)?.[1] ?? 16));
  }
});

test('the palette taken from a picture has the colours of all layers and frames, and no transparent one', async () => {
  const layers = [
    { cels: [(x) => (x > 64 ? RED : 0), undefined] },
    { visible: false, cels: [() => BLUE, () => GREEN] },
  ];
  const editor = memoryEditor(layeredPicture({ width: 70, height: 70 }, layers));
  await takePalette(editor, 256);
  expect(paletteOf(editor)).toEqual([RED, GREEN, BLUE]);
  await expect(takePalette(memoryEditor(), 256)).rejects.toThrow(/no colours yet/);
});

test('too many colours are cut down to one for each group, even from a photograph', async () => {
  const corner = (x, y) =>
    rgba((x & 31) + (x & 128 ? 224 : 0), (y & 31) + (y & 128 ? 224 : 0), ((x >> 5) & 3) * 4 + ((y >> 5) & 3));
  const editor = memoryEditor(painted({ width: 256, height: 256 }, corner));
  await takePalette(editor, 4);
  const groups = paletteOf(editor).map((color) => formatColor((color & 0xffc0c0c0) >>> 0));
  expect(groups.sort()).toEqual(['#000000', '#00c000', '#c00000', '#c0c000']);
});

test('mapping takes the nearest colour, keeps alpha, and stays inside the selection', async () => {
  const size = { width: 4, height: 1 };
  const row = [grey(100), withAlpha(grey(200), 77), 0, grey(100)];
  const selection = paintedSurface(size, (x) => (x < 3 ? WHITE : 0));
  const editor = memoryEditor(
    withSelection(
      painted(size, (x) => row[x]),
      selection,
    ),
  );
  await mapToPalette(editor, 'picture', 'none');
  expect([...celPixels(editor).pixels]).toEqual([BLACK, withAlpha(WHITE, 77), 0, grey(100)]);
});

test.each(['ordered', 'diffusion'])(
  '%s dithering makes a quarter grey a quarter white',
  async (dithering) => {
    const editor = memoryEditor(painted({ width: 96, height: 132 }, () => grey(64)));
    await mapToPalette(editor, 'cel', dithering);
    const pixels = [...celPixels(editor).pixels];
    expect(new Set(pixels)).toEqual(new Set([BLACK, WHITE]));
    expect(pixels.filter((color) => color === WHITE).length / pixels.length).toBeCloseTo(0.25, 2);
  },
);

test('error diffusion follows a worked table', async () => {
  // 100 → 0; 143.75 → 255; 51.3 → 0. Below: 110.4 → 0; 129.4 → 255; 54.1 → 0.
  const editor = memoryEditor(painted({ width: 3, height: 2 }, () => grey(100)));
  await mapToPalette(editor, 'cel', 'diffusion');
  expect([...celPixels(editor).pixels]).toEqual([BLACK, WHITE, BLACK, BLACK, WHITE, BLACK]);
});

test.each(['ordered', 'diffusion'])(
  '%s dithering leaves art that is in the palette as it is',
  async (dithering) => {
    const { colors } = builtInPalettes[1];
    const editor = memoryEditor(painted({ width: 9, height: 9 }, (x, y) => colors[(x * 7 + y) % 32], colors));
    await mapToPalette(editor, 'picture', dithering);
    expect(headOf(editor).stepCount).toBe(1);
  },
);

test('editing an entry can recolour the picture in the same step, but for locked layers', async () => {
  const half = (at) => [(x) => (x === at ? RED : 0)];
  const picture = layeredPicture({ width: 2, height: 1 }, [
    { cels: half(0) },
    { cels: half(1), locked: true },
  ]);
  const editor = memoryEditor({ ...picture, palette: [BLACK, RED] });
  await editSwatch(editor, 1, BLUE, true);
  expect([...flatten(headOf(editor).picture, 1).pixels]).toEqual([BLUE, RED]);
  expect([paletteOf(editor), firstColor(editor).value, headOf(editor).stepCount]).toEqual([
    [BLACK, BLUE],
    BLUE,
    2,
  ]);
});
