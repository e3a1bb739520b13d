import { colorCommands } from './commands/color-commands.js';
import { drawingCommands } from './commands/drawing-commands.js';
import { frameCommands } from './commands/frame-commands.js';
import { historyCommands } from './commands/history-commands.js';
import { imageCommands } from './commands/image-commands.js';
import { layerCommands } from './commands/layer-commands.js';
import { afterOpenShape, openShapeCommands } from './commands/open-shape-commands.js';
import { selectionCommands } from './commands/selection-commands.js';
import { toolCommands } from './commands/tool-commands.js';
import { viewCommands } from './commands/view-commands.js';
import type { Command } from './editor.js';

/**
 * The table of commands. `pageCommands` are those that need a page, such as the ones that open dialogs.
 * Where commands share a key, the first that is enabled runs.
 */
export const commandTable = (pageCommands: readonly Command[] = []): Command[] => [
  ...openShapeCommands,
  ...historyCommands,
  ...toolCommands.map((command) => (command.id.startsWith('tool-') ? afterOpenShape(command) : command)),
  ...selectionCommands.map(afterOpenShape),
  ...drawingCommands,
  ...colorCommands,
  ...imageCommands.map(afterOpenShape),
  ...layerCommands.map(afterOpenShape),
  ...frameCommands.map(afterOpenShape),
  ...viewCommands,
  ...pageCommands.map(afterOpenShape),
];
