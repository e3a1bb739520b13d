import type { Command } from '../../src/editor/editor.js';

export const imageDialogCommands: readonly Command[] = [];
