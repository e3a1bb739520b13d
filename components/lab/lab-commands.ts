import type { Command } from '../../src/editor/editor.js';

export const labCommands: readonly Command[] = [];
