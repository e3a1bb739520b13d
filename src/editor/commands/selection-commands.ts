import type { Command } from '../editor.js';

export const selectionCommands: readonly Command[] = [];
