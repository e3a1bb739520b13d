// Runs in the page, on the app's own database. storage.js bundles it.
import { newLayer, newPicture } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import { commandTable } from '../../src/editor/commands/command-table.js';
import { createEditor } from '../../src/editor/core/editor.js';
import { firstEntry } from '../../src/history/journal.js';
import { solidSurface } from '../../src/pixels/surface.js';
import { openDatabase } from '../../src/storage/database.js';
import { openShelf } from '../../src/storage/stored-shelf.js';
import { drag } from '../support/memory-editor.ts';
import { blank, saved } from '../support/stored-editor.ts';

const database = openDatabase();
let seed = 1965;
const random = (count) => (seed = (seed * 48271) % 2147483647) % count;
let editor;
let closeEditor;

/** Gives the picture's id. */
export async function open(wanted) {
  closeEditor?.();
  const { shelf, close } = await openShelf(database, new Map(), wanted);
  [editor, closeEditor] = [createEditor(shelf, new Map(), commandTable()), close];
  await saved(editor);
  return editor.document.value.id;
}

export const close = () => closeEditor();
export const openBlank = (side) => open(blank(`Blank ${side}`, side, side));
export const openWithoutHistory = () => open(firstEntry('Copy', headOf(editor).picture));

/** Eight layers, on which every pixel is painted. */
export function openPainted(side) {
  const picture = newPicture({ width: side, height: side });
  const layers = Array.from({ length: 8 }, (_, index) => newLayer(index + 1));
  const surfaces = layers.map(({ id }) => {
    const tile = Uint32Array.from({ length: 4096 }, (_, at) => 0x80402010 + id + (at >> 5));
    return [`${id}:1`, solidSurface(picture, tile)];
  });
  return open(firstEntry(`Painted ${side}`, { ...picture, layers, surfaces: new Map(surfaces) }));
}

/** Pencil strokes of about 30 pixels. Each is on disk before the next begins, as when a person draws. */
export async function strokes(count) {
  const { width, height } = headOf(editor).picture;
  const target = headOf(editor).stepCount + count;
  while (headOf(editor).stepCount < target) {
    const [x, y] = [random(width - 32), random(height - 32)];
    const path = [0, 15, 30].map((along) => [x + along, y + random(32)]);
    drag(editor, 'pencil', path, { secondary: headOf(editor).stepCount % 2 === 0 });
    await saved(editor);
  }
}

export async function addPictures(count) {
  for (let index = 0; index < count; index++) {
    await openBlank(64);
    await strokes(1);
  }
}

export async function jumpBack(steps) {
  const { id } = headOf(editor).step;
  for (const target of [id - steps, id]) await editor.document.value.goTo(target);
}

export const storedBytes = async () => (await navigator.storage.estimate()).usageDetails.indexedDB ?? 0;
