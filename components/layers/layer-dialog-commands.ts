import type { Command } from '../../src/editor/editor.js';

export const layerDialogCommands: readonly Command[] = [];
