import { curveTools } from './curve-tools.js';
import { fill } from './fill/fill-tool.js';
import { gradient } from './fill/gradient-tool.js';
import { freehandTools } from './freehand-tools.js';
import { hand } from './hand.js';
import { picker } from './picker.js';
import { selectionTools } from './selection-tools.js';
import { antialiasedLine, circle, ellipse, line } from './shape-tools.js';
import { editShapes } from './shapes/edit-shapes-tool.js';
import { sliceTool } from './slice-tool.js';
import { textTool } from './text-tool.js';
import type { Tool } from './tool.js';

/** The toolbar, group by group. */
export const toolGroups: readonly (readonly Tool[])[] = [
  [...freehandTools, picker, fill, gradient],
  [line, antialiasedLine, circle, ellipse, textTool],
  curveTools,
  [...selectionTools, editShapes, sliceTool, hand],
];

export const tools: readonly Tool[] = toolGroups.flat();
