import { expect, test } from 'vitest';
import { cutoutAt, shaped, turned } from '../../../src/document/selection/cutout.js';
import { rescaled } from '../../../src/document/selection/in-view.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { beginStroke, endStroke, extendStroke } from '../../../src/editor/drawing/gesture.js';
import { chooseRotation } from '../../../src/editor/edits/rotation.js';
import { readProject } from '../../../src/formats/project/read.js';
import { writeProject } from '../../../src/formats/project/write.js';
import { firstEntry } from '../../../src/history/journal.js';
import { readSurface } from '../../../src/pixels/surface.js';
import { finish } from '../../../src/pixels/work.js';
import { moveTool } from '../../../src/tools/selection-tools.js';
import { dragPivot, dragToScale, dragToTurn } from '../../../src/tools/selection/handle-drags.js';
import { path } from '../../support/drawing.js';
import { letteredEditor, letteredSurface, letters, lettersIn, selected } from '../../support/lettered.js';
import { drag, NO_KEYS } from '../../support/memory-editor.js';

function pull(editor, start, points, keys?) {
  const [from, to] = points.map(([x, y]) => ({ x, y }));
  beginStroke(editor, { tool: { ...moveTool, start }, secondary: false }, from, NO_KEYS);
  extendStroke(editor, [to], { ...NO_KEYS, ...keys });
  endStroke(editor);
}

/** A diamond and a disc of `f`, outlined with `o` as thinly as can be. */
const SPRITES = [(x, y) => Math.abs(x) + Math.abs(y) <= 9, (x, y) => Math.hypot(x, y) < 9.4].map((inside) => {
  const letter = (x, y) =>
    !inside(x, y) ? '.' : path('1,0 -1,0 0,1 0,-1').every(([dx, dy]) => inside(x + dx, y + dy)) ? 'f' : 'o';
  const range = Array.from({ length: 27 }, (_, index) => index - 13);
  return range.map((y) => range.map((x) => letter(x, y)).join('')).join(' ');
});

function turnedText(text, degrees, clean) {
  const cutout = turned(cutoutAt({ x: 0, y: 0 }, letteredSurface(text)), degrees, { clean });
  return lettersIn(readSurface(finish(shaped(cutout)).pixels));
}

/** How many pixels of the inside touch the outside. */
function leaks(text) {
  const rows = text.split(' ');
  const open = (x, y) =>
    path('1,0 -1,0 0,1 0,-1').some(([dx, dy]) => (rows[y + dy]?.[x + dx] ?? '.') === '.');
  return rows.flatMap((row, y) => [...row].filter((letter, x) => letter === 'f' && open(x, y))).length;
}

const ANGLES = Array.from({ length: 30 }, (_, index) => 1 + 3 * index);

test('a clean turn keeps an outline closed where nearest neighbour breaks it, and adds no colour', () => {
  for (const sprite of SPRITES) {
    const [nearest, clean] = [false, true].map((way) =>
      ANGLES.map((angle) => turnedText(sprite, angle, way)),
    );
    expect(nearest.filter(leaks).length).toBeGreaterThan(10);
    expect(clean.filter(leaks)).toEqual([]);
    expect(clean.join('')).toMatch(/^[fo. ]+$/);
  }
});

test('a diagonal line turned cleanly by 45° is one straight row', () => {
  const diagonal = Array.from({ length: 9 }, (_, y) => '.'.repeat(y) + 'o' + '.'.repeat(8 - y)).join(' ');
  const inked = turnedText(diagonal, -45, true)
    .split(' ')
    .filter((row) => row.includes('o'));
  expect(inked).toEqual([expect.stringMatching(/^\.*o{11,13}\.*$/)]);
});

test('a clean quarter turn is exact', () => {
  expect(turnedText('ab cd ef', 90, true)).toBe('eca fdb');
});

test('the way of turning can be changed afterwards, and is kept in a project file', async () => {
  const editor = letteredEditor(SPRITES[0]);
  await runCommand(editor, 'select-content');
  pull(editor, dragToTurn, path('13,-7 33,-7'));
  const nearest = letters(editor);
  await chooseRotation(editor, true);
  expect([leaks(nearest) > 0, leaks(letters(editor))]).toEqual([true, 0]);
  await runCommand(editor, 'pivot');
  const { picture } = headOf(editor);
  expect(readProject(writeProject(firstEntry('Turned', picture))).head.picture.floating).toEqual(
    picture.floating,
  );
  await chooseRotation(editor, false);
  expect(letters(editor)).toBe(nearest);
});

test('with Shift the angle is a multiple of 15° from upright, whatever it was before', async () => {
  const editor = letteredEditor('abc def ghi');
  await runCommand(editor, 'select-all');
  const towards = (degrees) => [
    1 + 50 * Math.sin((degrees * Math.PI) / 180),
    1 - 50 * Math.cos((degrees * Math.PI) / 180),
  ];
  pull(editor, dragToTurn, [0, 7].map(towards));
  pull(editor, dragToTurn, [0, 80].map(towards), { shift: true });
  expect([headOf(editor).picture.floating.angle, letters(editor)]).toEqual([90, 'gda heb ifc']);
});

test('a selection turns and flips about its pivot, which moves with it', async () => {
  const editor = letteredEditor('..... ..... .abc. ..... .....');
  drag(editor, 'marquee', path('1,2 3,2'));
  await runCommand(editor, 'pivot');
  pull(editor, dragPivot, path('2,2 1,2'));
  pull(editor, dragToTurn, path('11,2 1,12'));
  expect(letters(editor)).toBe('..... ..... .a... .b... .c...');
  await runCommand(editor, 'nudge-right');
  await runCommand(editor, 'rotate-right');
  expect(letters(editor)).toBe('..... ..... cba.. ..... .....');
  await runCommand(editor, 'flip-horizontally');
  expect(letters(editor)).toBe('..... ..... ..abc ..... .....');
});

test('putting floating pixels down keeps them selected, and what they covered is gone', async () => {
  const editor = letteredEditor('abc');
  drag(editor, 'wand', path('0,0'));
  for (const id of ['nudge-right', 'put-down']) await runCommand(editor, id);
  expect([headOf(editor).picture.floating, selected(editor)]).toEqual([undefined, '.#.']);
  await runCommand(editor, 'nudge-right');
  expect(letters(editor)).toBe('..a');
});

test('a photo larger than the picture scales about what is in view', () => {
  const picture = { x: 0, y: 0, width: 64, height: 64 };
  const scaled = (box, side) => rescaled(box, { width: side, height: side }, picture, picture);
  const photo = { x: 0, y: 0, width: 1000, height: 1000 };
  expect(scaled(photo, 64)).toEqual(picture);
  expect(scaled(photo, 500)).toMatchObject({ x: 0, y: 0 });
  expect(scaled({ ...photo, x: -468, y: -468 }, 100)).toMatchObject({ x: -18, y: -18 });
  expect(scaled({ x: 0, y: 0, width: 10, height: 10 }, 20)).toMatchObject({ x: -5, y: -5 });
});

test('a handle at the edge of the view scales the whole selection as it does the part that is seen', async () => {
  const editor = letteredEditor('aabbccdd');
  await runCommand(editor, 'select-all');
  const seen = { x: 0, y: 0, width: 4, height: 1 };
  pull(editor, (context) => dragToScale(context, { x: 1, y: 0 }, seen), path('4,0 2,0'));
  expect(letters(editor)).toBe('abcd....');
});

async function tiledEditor(text) {
  const editor = letteredEditor(text);
  await runCommand(editor, 'tiled');
  return editor;
}

test('tiled, a moved layer wraps', async () => {
  const editor = await tiledEditor('abc def');
  drag(editor, 'move', path('0,0 4,-1'));
  expect(letters(editor)).toBe('fde cab');
  await runCommand(editor, 'tool-move');
  await runCommand(editor, 'nudge-left');
  expect(letters(editor)).toBe('def abc');
});

test('tiled, a marquee wraps, and its pixels are dragged from any copy and wrap too', async () => {
  const editor = await tiledEditor('abcde');
  drag(editor, 'marquee', path('4,0 5,0'));
  expect(selected(editor)).toBe('#...#');
  drag(editor, 'marquee', path('-1,0 1,0'));
  expect([letters(editor), selected(editor)]).toEqual(['.ead.', '.##..']);
  drag(editor, 'marquee', path('1,0 -1,0'));
  expect(letters(editor)).toBe('abcde');
  await runCommand(editor, 'shift-selection-right');
  expect(selected(editor)).toBe('##...');
});
