import type { Command } from '../../src/editor/editor.js';
import type { DialogElement } from './dialog-element.js';

/** A command's `run` that loads a dialog and shows it. */
export const openDialog =
  (load: () => Promise<{ default: new () => DialogElement }>): Command['run'] =>
  async (editor) =>
    new (await load()).default().show(editor);
