import { colorCommands } from './color-commands.js';
import { drawingCommands } from './drawing-commands.js';
import { frameCommands } from './frame-commands.js';
import { groupCommands } from './group-commands.js';
import { historyCommands } from './history-commands.js';
import { imageCommands } from './image-commands.js';
import { layerCommands } from './layer-commands.js';
import { orOnShapes } from './on-shapes.js';
import { afterOpenShape, openShapeCommands } from './open-shape-commands.js';
import { selectionCommands } from './selection-commands.js';
import { shapeCommands, splitViewCommand } from './shape-commands.js';
import { sliceCommands } from './slice-commands.js';
import { tileCommands } from './tile-commands.js';
import { timelineCommands } from './timeline-commands.js';
import { toolCommands } from './tool-commands.js';
import { viewCommands } from './view-commands.js';
import type { Command } from '../core/editor.js';
import { gridCommands } from './grid-commands.js';
import { referenceCommands } from './reference-commands.js';

/**
 * The table of commands. `pageCommands` are those that need a page, such as the ones that open dialogs.
 * Where commands share a key, the first that is enabled runs.
 */
export const commandTable = (pageCommands: readonly Command[] = []): Command[] => [
  ...openShapeCommands,
  ...historyCommands,
  ...toolCommands
    .map(orOnShapes)
    .map((command) => (command.id.startsWith('tool-') ? afterOpenShape(command) : command)),
  ...selectionCommands.map(orOnShapes).map(afterOpenShape),
  ...drawingCommands,
  ...colorCommands,
  ...imageCommands.map(afterOpenShape),
  ...layerCommands.map(afterOpenShape),
  ...shapeCommands.map(afterOpenShape),
  ...referenceCommands.map(afterOpenShape),
  ...tileCommands.map(afterOpenShape),
  ...groupCommands.map(afterOpenShape),
  ...frameCommands.map(afterOpenShape),
  ...timelineCommands.map(afterOpenShape),
  ...viewCommands,
  ...gridCommands.map((command) => (command.checked && command.menu ? command : afterOpenShape(command))),
  splitViewCommand,
  ...sliceCommands.map(afterOpenShape),
  ...pageCommands.map(afterOpenShape),
];
