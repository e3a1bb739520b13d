import type { Command } from '../../../src/editor/core/editor.js';
import type { DialogElement } from './dialog-element.js';

/** A command's `run` that loads a dialog and shows it. What is typed meanwhile is for the dialog, and no shortcut. */
export const openDialog =
  (load: () => Promise<{ default: new () => DialogElement }>): Command['run'] =>
  async (editor) => {
    const typed: KeyboardEvent[] = [];
    const hold = (event: KeyboardEvent): void => {
      event.preventDefault();
      typed.push(event);
    };
    addEventListener('keydown', hold, true);
    try {
      await new (await load()).default().show(editor, typed);
    } finally {
      removeEventListener('keydown', hold, true);
    }
  };
