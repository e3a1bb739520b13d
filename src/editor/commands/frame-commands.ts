import type { Command } from '../editor.js';

export const frameCommands: readonly Command[] = [];
