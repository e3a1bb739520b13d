import type { Command } from '../editor.js';

export const layerCommands: readonly Command[] = [];
