import type { Command } from '../../src/editor/editor.js';

export const frameDialogCommands: readonly Command[] = [];
