import type { Command } from '../editor.js';

export const drawingCommands: readonly Command[] = [];
