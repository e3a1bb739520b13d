import { signal } from '@preact/signals-core';
import { celOf, newPicture } from '../../src/document/picture.js';
import { headOf } from '../../src/editor/core/actions.js';
import { commandTable } from '../../src/editor/commands/command-table.js';
import { createEditor } from '../../src/editor/core/editor.js';
import { beginStroke, endStroke, extendStroke } from '../../src/editor/drawing/gesture.js';
import { stampInStore } from '../../src/editor/drawing/tool-settings.js';
import { OpenDocument } from '../../src/editor/core/open-document.js';
import { changeBetween } from '../../src/history/change.js';
import { firstEntry } from '../../src/history/journal.js';
import { MemoryJournal } from '../../src/history/memory-journal.js';
import { readSurface } from '../../src/pixels/surface.js';
import { finish } from '../../src/pixels/work.js';
import { tools } from '../../src/tools/toolbox.js';

export const NO_KEYS = { shift: false, mod: false, alt: false };

export function memoryDocument(entry) {
  const journal = new MemoryJournal();
  journal.record(entry);
  return new OpenDocument('test', entry.head, journal);
}

/** Makes a step in a document that has no editor. */
export function commit(document, label, picture) {
  const head = document.head.value;
  const after = { picture, focus: head.focus };
  const change = finish(changeBetween(head, after));
  if (change) document.commit(label, head.picture, after, change);
}

export const undo = (document) => document.goTo(document.head.value.step.parent);
export const redo = (document) => document.goTo(document.head.value.step.next);

/** An editor that keeps everything in memory. */
export function memoryEditor(
  picture = newPicture({ width: 8, height: 8 }),
  { preferences = new Map(), pageCommands = [] } = {},
) {
  const document = signal(memoryDocument(firstEntry('Test', picture)));
  const shelf = {
    document,
    saveState: signal('saved'),
    trouble: signal(undefined),
    incident: signal(undefined),
    usage: signal(undefined),
    add: async (entry) => void (document.value = memoryDocument(entry)),
  };
  return createEditor(shelf, preferences, commandTable(pageCommands));
}

export const toolNamed = (id) => tools.find((tool) => tool.id === id);

/** Presses at the first [x, y] and moves through the rest, without letting go. */
export function hold(editor, toolId, path, { secondary = false, ...keys } = {}) {
  const [first, ...rest] = path.map(([x, y]) => ({ x, y }));
  const modifiers = { ...NO_KEYS, ...keys };
  beginStroke(
    editor,
    { tool: toolId === 'stamp' ? stampInStore(editor).value : toolNamed(toolId), secondary },
    first,
    modifiers,
  );
  for (const point of rest) extendStroke(editor, [point], modifiers);
}

export function drag(editor, toolId, path, options?) {
  hold(editor, toolId, path, options);
  endStroke(editor);
}

export const celPixels = (editor, picture = headOf(editor).picture) =>
  readSurface(celOf(picture, headOf(editor).focus));

/** An image as rows of text: # opaque, + partly covered, . transparent. */
export function sketch(image) {
  const mark = (alpha) => (alpha === 255 ? '#' : alpha > 0 ? '+' : '.');
  return Array.from({ length: image.height }, (_, y) =>
    Array.from({ length: image.width }, (_, x) => mark(image.data[(y * image.width + x) * 4 + 3])).join(''),
  );
}
