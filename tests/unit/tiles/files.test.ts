import Aseprite from 'ase-parser';
import { decode } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { indexedExactly } from '../../../src/document/color/color-mode.js';
import { alterLayer } from '../../../src/document/layers/layers.js';
import { headOf, runCommand } from '../../../src/editor/core/actions.js';
import { firstColor } from '../../../src/editor/drawing/colors.js';
import { entryToExport } from '../../../src/editor/files/export-draft.js';
import { layerIntoTiles } from '../../../src/editor/tiles/tile-actions.js';
import { exportFormat } from '../../../src/formats/export-formats.js';
import { finish } from '../../../src/pixels/work.js';
import { path } from '../../support/drawing.js';
import { colorOf, letteredEditor, letters, lettersIn } from '../../support/lettered.js';
import { drag, memoryEditor } from '../../support/memory-editor.js';
import { expectAgreement, tiledEditor, tileLetters } from '../../support/tilemaps.js';
import { opened, written } from '../formats/reading.js';

/** A tile as it is, mirrored, upside down and turned right; then an empty cell and another tile. */
const MAP = 'abbacdca..ef cddcabdb..gh';
const pictureOf = (editor) => headOf(editor).picture;

function tiledFiles(picture, options?) {
  const { bytes, losses } = written(picture, 'tiled', options, 'level');
  const files = unzipSync(bytes);
  const { width, height, data } = decode(files['level.png']);
  const image = lettersIn({ width, height, pixels: new Uint32Array(Uint8Array.from(data).buffer) });
  return { map: JSON.parse(strFromU8(files['level.tmj'])), image, losses };
}

test.each(['aseprite', 'jaggies'])(
  'a tilemap made here comes back from %s, and is painted on as before',
  async (format) => {
    const editor = await tiledEditor(MAP);
    await runCommand(editor, 'duplicate-frame');
    drag(editor, 'move', path('0,0 3,0'));
    const { bytes, losses } = written(pictureOf(editor), format);
    const again = memoryEditor(opened(bytes));
    expect([letters(again), tileLetters(again), losses]).toEqual([MAP, ['ab cd', 'ef gh'], '']);
    expect(Object.values(pictureOf(again).images)).toEqual(Object.values(pictureOf(editor).images));
    firstColor(again).value = colorOf('x');
    drag(again, 'pencil', path('0,0'));
    await runCommand(again, 'next-frame');
    expect(letters(again)).toBe('...xbbxcdcx. ...cddcxbdb.');
    expectAgreement(pictureOf(again));
  },
);

test('another reader finds the tileset and the map in the Aseprite file', async () => {
  const sprite = new Aseprite(
    Buffer.from(written(pictureOf(await tiledEditor(MAP)), 'aseprite').bytes),
    'map',
  );
  sprite.parse();
  expect(sprite.tilesets).toMatchObject([{ tileCount: 3, tileWidth: 2, tileHeight: 2 }]);
  const words = new Uint32Array(Uint8Array.from(sprite.frames[0].cels[0].rawCelData).buffer);
  expect([...words]).toEqual([1, 0x80000001, 0x40000001, 0xa0000001, 0, 2]);
});

test.each([false, true])(
  "a Tiled map has the tiles in order, with Tiled's flags (indexed: %s)",
  async (indexed) => {
    const picture = pictureOf(await tiledEditor(MAP));
    const { map, image, losses } = tiledFiles(indexed ? finish(indexedExactly(picture)) : picture);
    expect([image, losses]).toEqual(['abef cdgh', '']);
    expect(map).toMatchObject({ width: 6, height: 1, tilewidth: 2, tileheight: 2 });
    expect(map.tilesets).toMatchObject([{ firstgid: 1, image: 'level.png', columns: 2, tilecount: 2 }]);
    expect(map.layers.map(({ data }) => data)).toEqual([[1, 0x80000001, 0x40000001, 0xa0000001, 0, 2]]);
  },
);

test('a flat picture is cut into tiles, each kept once, and padded to whole ones', () => {
  const { map, image, losses } = tiledFiles(pictureOf(letteredEditor('abba..abc')), {
    'tile-width': 2,
    'tile-height': 1,
  });
  expect([image, map.layers[0].data]).toEqual(['abbac.', [1, 2, 0, 1, 3]]);
  expect(losses).toBe('The map is 10 × 1, so that it holds whole tiles.');
});

test('layers of one name are told apart, and blending ones are merged', async () => {
  const editor = await tiledEditor(MAP);
  await runCommand(editor, 'duplicate-layer');
  const altered = (fields) => tiledFiles(alterLayer(pictureOf(editor), headOf(editor).focus.layerId, fields));
  expect(altered({ name: 'Layer 1' }).map.layers.map(({ name }) => name)).toEqual(['Layer 1', 'Layer 1 2']);
  expect(altered({ blend: 'multiply' })).toMatchObject({
    map: { layers: [{ name: 'Merged' }] },
    losses: expect.stringContaining('merged'),
  });
});

test("the export dialog's worker is sent the tiles", async () => {
  const editor = await tiledEditor(MAP);
  const choice = { format: exportFormat('tiled'), options: {} };
  const { head } = await entryToExport(headOf(editor), editor.document.value.journal, choice);
  expect(tiledFiles(head.picture).image).toBe('abef cdgh');
});

test("a second tileset's ids follow on, and a layer off the grid has an offset", async () => {
  const editor = await tiledEditor('abba', { height: 1, upright: true });
  await runCommand(editor, 'duplicate-layer');
  await layerIntoTiles(editor, { x: 1, y: 0, width: 2, height: 1 }, true);
  const { map, image } = tiledFiles(
    alterLayer(pictureOf(editor), headOf(editor).focus.layerId, { opacity: 51 }),
  );
  expect(image).toBe('abba.abba.');
  expect(map.layers).toMatchObject([
    { data: [1, 2, 0], opacity: 1 },
    { data: [3, 4, 5], opacity: 0.2, offsetx: -1, offsety: 0 },
  ]);
});

test('what a map cannot keep is named', async () => {
  const editor = await tiledEditor(MAP);
  drag(editor, 'move', path('0,0 2,0'));
  expect(tiledFiles(pictureOf(editor)).losses).toBe('Cells off the canvas are left out.');
  const recut = tiledFiles(pictureOf(editor), { 'tile-width': 6 });
  expect([recut.image, recut.losses]).toEqual([
    '..abbacdca.. ..cddcabdb..',
    expect.stringContaining('afresh'),
  ]);
});
