import { colorCommands } from '../../src/editor/commands/color-commands.js';
import { selectionCommands } from '../../src/editor/commands/selection-commands.js';
import { viewCommands } from '../../src/editor/commands/view-commands.js';
import type { Command } from '../../src/editor/editor.js';
import { paletteDialogCommands } from '../color/palette-dialog-commands.js';

export const SECTIONS = [
  'Tools',
  'Drawing',
  'Colour',
  'Edit',
  'Select',
  'Image',
  'Layer',
  'Frame',
  'View',
  'File',
  'Help',
] as const;

/** The heading that a command is listed under: its menu, or for one with no menu the part of the table it is from. */
export function sectionOf(command: Command): (typeof SECTIONS)[number] {
  if (command.id.startsWith('tool-')) return 'Tools';
  if (colorCommands.includes(command) || paletteDialogCommands.includes(command)) return 'Colour';
  if (command.menu) return command.menu[0];
  if (selectionCommands.includes(command)) return 'Select';
  return viewCommands.includes(command) ? 'View' : 'Drawing';
}
