import type { Command } from '../../src/editor/editor.js';

export const curveCommands: readonly Command[] = [];
