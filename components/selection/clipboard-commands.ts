import type { Command } from '../../src/editor/editor.js';

export const clipboardCommands: readonly Command[] = [];
