import { colorCommands } from './commands/color-commands.js';
import { drawingCommands } from './commands/drawing-commands.js';
import { frameCommands } from './commands/frame-commands.js';
import { historyCommands } from './commands/history-commands.js';
import { imageCommands } from './commands/image-commands.js';
import { layerCommands } from './commands/layer-commands.js';
import { selectionCommands } from './commands/selection-commands.js';
import { toolCommands } from './commands/tool-commands.js';
import { viewCommands } from './commands/view-commands.js';
import type { Command } from './editor.js';

/**
 * The table of commands. `pageCommands` are those that need a page, such as the ones that open dialogs.
 * Where commands share a key, the first that is enabled runs.
 */
export const commandTable = (pageCommands: readonly Command[] = []): Command[] => [
  ...historyCommands,
  ...toolCommands,
  ...selectionCommands,
  ...drawingCommands,
  ...colorCommands,
  ...imageCommands,
  ...layerCommands,
  ...frameCommands,
  ...viewCommands,
  ...pageCommands,
];
