// Editors on real IndexedDB. Several in one page behave as several tabs: each has its own connection and locks.
import { effect } from '@preact/signals-core';
import { promisifyRequest } from 'idb-keyval';
import { celOf, newPicture, structureOf, withCel } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import { commandTable } from '../../src/editor/commands/command-table.js';
import { createEditor } from '../../src/editor/core/editor.js';
import { transact } from '../../src/editor/core/transact.js';
import { finishWork } from '../../src/editor/drawing/work-in-hand.js';
import { firstEntry } from '../../src/history/journal.js';
import { BLACK } from '../../src/pixels/color.js';
import { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { readSurface, surfacePixel, writeSurface } from '../../src/pixels/surface.js';
import { openDatabase } from '../../src/storage/database.js';
import { openShelf } from '../../src/storage/stored-shelf.js';

export const blank = (name = 'A', width = 130, height = 70, background?) =>
  firstEntry(name, newPicture({ width, height }, background));

/** Resolves once `holds`, which reads signals, is true. */
export const until = (holds) =>
  new Promise<void>((resolve) => {
    const stop = effect(() => void (holds() && queueMicrotask(() => (stop(), resolve()))));
  });

export const saved = (editor) => until(() => editor.shelf.saveState.value === 'saved');

/** A browser profile of its own: one database, and the preferences that go with it. */
export function profile(pageCommands = []) {
  const name = `test-${crypto.randomUUID()}`;
  const preferences = new Map();
  const raw = openDatabase(name);
  return {
    name,
    /** `wrap` may put a faulty store function in front of the real one. */
    async tab(wanted?, wrap = (database) => database) {
      const real = openDatabase(name);
      const database = Object.assign(wrap(real), { title: real.title, onClosed: real.onClosed });
      const { shelf, problem, close } = await openShelf(database, preferences, wanted);
      const editor = createEditor(shelf, preferences, commandTable(pageCommands));
      shelf.beforeHandingOver(() => finishWork(editor));
      const closeTab = async () => (close(), await navigator.locks.query(), await navigator.locks.query());
      return Object.assign(editor, { problem, close: closeTab });
    },
    get: (key) => raw('readonly', (store) => promisifyRequest(store.get(key))),
    put: (key, value) => raw('readwrite', (store) => void store.put(value, key)),
    delete: (key) => raw('readwrite', (store) => void store.delete(key)),
    /** Every [key, value] whose key mentions `id`, or all. */
    records: (id?) =>
      raw('readonly', async (store) => {
        const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(promisifyRequest));
        return keys.map((key, at) => [key, values[at]]).filter(([key]) => !id || key[1] === id);
      }),
  };
}

export const idOf = (editor) => editor.document.value.id;

export function dot(editor, x, y, color = BLACK) {
  const image = new FrameBuffer(1, 1);
  image.setPixel(0, 0, color);
  return transact(editor, `Dot ${x}, ${y}`, ({ picture, focus }) =>
    withCel(picture, focus, writeSurface(celOf(picture, focus), image, { x, y })),
  );
}

export const pixelAt = (editor, x, y) =>
  surfacePixel(celOf(headOf(editor).picture, headOf(editor).focus), x, y);

/** A picture as plain values, for comparing. */
export const contentOf = (picture) => ({
  ...structureOf(picture),
  surfaces: Object.fromEntries(
    [...picture.surfaces].map(([key, surface]) => [key, `${surface.width}: ${readSurface(surface).pixels}`]),
  ),
});

export const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error.message,
  );
