import type { Command } from '../../src/editor/editor.js';

export const helpCommands: readonly Command[] = [];
