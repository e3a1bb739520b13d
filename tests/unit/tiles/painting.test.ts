import { describe, expect, test } from 'vitest';
import { firstCel, newPicture, withCel } from '../../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { mirrorX, tiled } from '../../../src/editor/drawing/drawing-settings.js';
import { chosenTile, placesTiles, takeTile } from '../../../src/editor/drawing/tile-in-hand.js';
import { currentTool } from '../../../src/editor/drawing/tool-settings.js';
import { addTilemap, chooseTile, layerIntoTiles } from '../../../src/editor/tiles/tile-actions.js';
import { shownStack } from '../../../src/editor/view/shown-stack.js';
import { cursor } from '../../../src/editor/view/viewport.js';
import { rgba } from '../../../src/pixels/color.js';
import { readSurface, surfaceFrom } from '../../../src/pixels/surface.js';
import { blankEditor, configure, imageOf, path } from '../../support/drawing.js';
import { colorOf, letters, lettersIn, selected } from '../../support/lettered.js';
import { drag, hold, memoryEditor } from '../../support/memory-editor.js';
import { expectAgreement, tiledEditor, tileLetters } from '../../support/tilemaps.js';

/** One tile: as it is, again, mirrored, and turned right. */
const STRIP = 'ababbaca cdcddcdb';

async function painting(text = STRIP, options?) {
  const editor = await tiledEditor(text, options);
  firstColor(editor).value = colorOf('x');
  return editor;
}

describe('turning a layer into tiles', () => {
  test('keeps each tile once, flipped and turned ones too', async () => {
    const editor = await tiledEditor(STRIP);
    expect([letters(editor), tileLetters(editor)]).toEqual([STRIP, ['ab cd']]);
    expectAgreement(headOf(editor).picture);
  });

  test('keeps mirror images apart if asked', async () => {
    expect(tileLetters(await tiledEditor(STRIP, { upright: true }))).toEqual(['ab cd', 'ba dc', 'ca db']);
  });

  test('follows an offset, and pads the cells at the edges', async () => {
    const editor = await tiledEditor('cabab', { x: 1, height: 1 });
    expect([letters(editor), tileLetters(editor)]).toEqual(['cabab', ['.c', 'ab']]);
  });

  test('is refused past the limit on cells, and changes nothing', async () => {
    const editor = blankEditor(4096, 4096);
    drag(editor, 'pencil', path('0,0'));
    const { picture } = headOf(editor);
    await expect(layerIntoTiles(editor, { x: 0, y: 0, width: 1, height: 1 })).rejects.toThrow(
      'Take larger tiles',
    );
    expect(headOf(editor).picture).toBe(picture);
  });

  test('takes 65,536 tiles with the empty one, and painting one more is refused', async () => {
    const blank = newPicture({ width: 256, height: 256 });
    const image = imageOf(256, 256, (x, y) => rgba(x, y, 0, x + y ? 255 : 0));
    const editor = memoryEditor(withCel(blank, firstCel(blank), surfaceFrom(image)));
    await layerIntoTiles(editor, { x: 0, y: 0, width: 1, height: 1 }, true);
    const { picture } = headOf(editor);
    expect(picture.tilesets[0].count).toBe(65_536);
    firstColor(editor).value = rgba(1, 2, 3);
    drag(editor, 'pencil', path('0,0'));
    await perform(editor, () => {});
    expect(notice(editor).value.text).toContain('limit of 65,536 tiles');
    expect(headOf(editor).picture).toBe(picture);
  });
});

describe('painting pixels', () => {
  test('changes every use through its flips, while the button is still down', async () => {
    const editor = await painting();
    hold(editor, 'pencil', path('0,0'));
    expect(lettersIn(readSurface(shownStack(editor)[0].surface))).toBe('xbxbbxcx cdcddcdb');
  });

  test('is one undo step, and reaches other frames', async () => {
    const editor = await painting();
    await runCommand(editor, 'duplicate-frame');
    drag(editor, 'pencil', path('7,1'));
    await runCommand(editor, 'previous-frame');
    expect([letters(editor), tileLetters(editor)]).toEqual(['axaxxaca cdcddcdx', ['ax cd']]);
    await runCommand(editor, 'undo');
    expect([letters(editor), tileLetters(editor)]).toEqual([STRIP, ['ab cd']]);
  });

  test('as a new tile leaves the other uses, and many strokes make one tile', async () => {
    const editor = await painting();
    await runCommand(editor, 'tile-edits-new');
    for (const point of ['2,0', '3,0', '2,1']) drag(editor, 'pencil', path(point));
    expect([letters(editor), tileLetters(editor)]).toEqual(['abxxbaca cdxddcdb', ['ab cd', 'xx xd']]);
  });

  test('keeps a new tile that was placed by hand, even once it is painted over', async () => {
    const editor = await painting('abab', { height: 1 });
    await runCommand(editor, 'tile-edits-new');
    drag(editor, 'pencil', path('0,0'));
    takeTile(editor, 2);
    drag(editor, 'pencil', path('2,0'));
    placesTiles(editor).value = false;
    drag(editor, 'pencil', path('0,0 3,0'));
    expect(tileLetters(editor)).toEqual(['ab', 'xb', 'xx']);
  });

  test('in an empty cell makes a tile, on the grid that the layer was given', async () => {
    const editor = blankEditor(5, 1);
    await addTilemap(editor, { x: 1, y: 0, width: 2, height: 1 });
    firstColor(editor).value = colorOf('x');
    drag(editor, 'pencil', path('3,0'));
    expect([letters(editor), tileLetters(editor)]).toEqual(['...x.', ['x.']]);
  });

  test('joined by Shift keeps what the stroke before spread', async () => {
    const editor = await painting('abcdabcd', { width: 4, height: 1 });
    drag(editor, 'pencil', path('0,0'));
    drag(editor, 'pencil', path('1,0'), { shift: true });
    expect(letters(editor)).toBe('xxcdxxcd');
  });

  test('keeps inside the selection, and then spreads', async () => {
    const editor = await painting('abcdabcd', { width: 4, height: 1 });
    drag(editor, 'marquee', path('1,0 2,0'));
    drag(editor, 'pencil', path('0,0 7,0'));
    expect(letters(editor)).toBe('axxdaxxd');
  });
});

describe('placing tiles', () => {
  async function placing(text = 'ab...... cd...... ........ ........') {
    const editor = await painting(text);
    takeTile(editor, 1);
    return editor;
  }

  test('lays the tile along a stroke, and the right button and the eraser empty cells', async () => {
    const editor = await placing();
    drag(editor, 'pencil', path('0,3 7,2'));
    drag(editor, 'pencil', path('2,2'), { secondary: true });
    drag(editor, 'eraser', path('1,1'));
    expect([letters(editor), tileLetters(editor)]).toEqual([
      '........ ........ ab..abab cd..cdcd',
      ['ab cd'],
    ]);
  });

  test.each([
    [['flip-tile-horizontally'], 'ba dc'],
    [['flip-tile-vertically'], 'cd ab'],
    [['turn-tile'], 'ca db'],
    [['turn-tile', 'turn-tile'], 'dc ba'],
    [['turn-tile', 'turn-tile', 'turn-tile'], 'bd ac'],
    [['turn-tile', 'flip-tile-horizontally'], 'ac bd'],
    [['flip-tile-horizontally', 'turn-tile'], 'db ca'],
  ])('after %j lays %s', async (commands, expected) => {
    const editor = await placing('ab cd');
    for (const id of commands) await runCommand(editor, id);
    drag(editor, 'pencil', path('0,0'));
    expect(letters(editor)).toBe(expected);
  });

  test('fills connected cells of one tile, also round the edges in tiled mode', async () => {
    const editor = await placing('..ab.... ..cd....');
    await runCommand(editor, 'flip-tile-vertically');
    drag(editor, 'fill', path('4,0'));
    expect(letters(editor)).toBe('..abcdcd ..cdabab');
    await runCommand(editor, 'undo');
    tiled(editor).value = true;
    drag(editor, 'fill', path('4,0'));
    expect(letters(editor)).toBe('cdabcdcd abcdabab');
  });

  test('flips the tile in the mirror image of a stroke', async () => {
    const editor = await placing();
    mirrorX(editor).value = true;
    drag(editor, 'pencil', path('0,2'));
    expect(letters(editor)).toBe('ab...... cd...... ab....ba cd....dc');
  });

  test('selects whole cells, keeps inside them, and moves by them', async () => {
    const editor = await placing();
    drag(editor, 'marquee', path('3,3 4,2'));
    expect(selected(editor)).toBe('........ ........ ..####.. ..####..');
    configure(editor, 'rectangle', { fill: true });
    drag(editor, 'rectangle', path('0,0 7,3'));
    drag(editor, 'move', path('3,3 6,1'));
    expect([letters(editor), tileLetters(editor)]).toEqual([
      'ab....ab cd....cd ........ ........',
      ['ab cd'],
    ]);
  });

  test('shows the tile under the pointer, flipped, without laying it', async () => {
    const editor = await placing('ab.. cd..');
    await runCommand(editor, 'flip-tile-horizontally');
    cursor(editor).value = { x: 3, y: 1 };
    expect([lettersIn(readSurface(shownStack(editor)[0].surface)), letters(editor)]).toEqual([
      'abba cddc',
      'ab.. cd..',
    ]);
  });

  test('a stamp lays its cells edge to edge over others, and alters no tile', async () => {
    const editor = await painting('ab..ef...... ..xyxyxyxyxy ............', { height: 1 });
    takeTile(editor, 1);
    drag(editor, 'marquee', path('1,0 4,0'));
    await runCommand(editor, 'make-stamp');
    drag(editor, 'stamp', path('3,1 9,1'));
    expect([letters(editor), tileLetters(editor)]).toEqual([
      'ab..ef...... abxyefabxyef ............',
      ['ab', 'ef', 'xy'],
    ]);
    chooseTile(editor, 2);
    expect(currentTool(editor).id).toBe('pencil');
  });

  test('the picker takes a tile with its flips, and a colour goes back to pixels', async () => {
    const editor = await placing(STRIP);
    drag(editor, 'picker', path('4,0'));
    expect(chosenTile(editor)).toBe(0x10001);
    firstColor(editor).value = colorOf('y');
    expect(placesTiles(editor).value).toBe(false);
  });
});

describe('the tileset', () => {
  test('loses a deleted tile from every map, and the others keep their cells', async () => {
    const editor = await tiledEditor('abcdab', { height: 1 });
    await runCommand(editor, 'delete-tile');
    expect([letters(editor), tileLetters(editor)]).toEqual(['..cd..', ['cd']]);
  });

  test('is reordered, copied from and tidied without changing the picture', async () => {
    const editor = await tiledEditor('abcdab', { height: 1 });
    await runCommand(editor, 'tile-later');
    await runCommand(editor, 'duplicate-tile');
    drag(editor, 'pencil', path('4,0'));
    expect(tileLetters(editor)).toEqual(['cd', 'ab', 'ab']);
    await runCommand(editor, 'tidy-tileset');
    expect([letters(editor), tileLetters(editor)]).toEqual(['abcdab', ['cd', 'ab']]);
    expect(notice(editor).value.text).toBe('Removed 1 tile.');
    expectAgreement(headOf(editor).picture);
  });

  test('goes with the last layer that has it', async () => {
    const editor = await tiledEditor(STRIP);
    await runCommand(editor, 'tiles-to-pixels');
    const { tilesets, images, surfaces } = headOf(editor).picture;
    expect([letters(editor), tilesets, images, surfaces.size]).toEqual([STRIP, undefined, undefined, 1]);
  });
});
