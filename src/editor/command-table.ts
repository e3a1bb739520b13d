import { colorCommands } from './commands/color-commands.js';
import { historyCommands } from './commands/history-commands.js';
import { toolCommands } from './commands/tool-commands.js';
import { viewCommands } from './commands/view-commands.js';
import type { Command } from './editor.js';

/** The table of commands. `pageCommands` are those that need a page, such as the ones that open dialogs. */
export const commandTable = (pageCommands: readonly Command[] = []): Command[] => [
  ...historyCommands,
  ...toolCommands,
  ...colorCommands,
  ...viewCommands,
  ...pageCommands,
];
