import type { Command } from '../editor.js';

export const imageCommands: readonly Command[] = [];
