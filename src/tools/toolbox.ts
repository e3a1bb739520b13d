import { eraser, pencil } from './freehand-tools.js';
import { picker } from './picker.js';
import { antialiasedLine, circle, ellipse, line } from './shape-tools.js';
import type { Tool } from './tool.js';

/** The toolbar, group by group. */
export const toolGroups: readonly (readonly Tool[])[] = [
  [pencil, eraser, picker],
  [line, antialiasedLine, circle, ellipse],
];

export const tools: readonly Tool[] = toolGroups.flat();
