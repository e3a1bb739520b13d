import type { Command } from '../../src/editor/editor.js';

export const paletteDialogCommands: readonly Command[] = [];
