import { colorCommands } from '../../src/editor/commands/color-commands.js';
import { selectionCommands } from '../../src/editor/commands/selection-commands.js';
import { viewCommands } from '../../src/editor/commands/view-commands.js';
import type { Command } from '../../src/editor/core/editor.js';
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
  const isIn = (part: readonly Command[]): boolean => part.some(({ id }) => id === command.id);
  if (command.id.startsWith('tool-')) return 'Tools';
  if (isIn(colorCommands) || isIn(paletteDialogCommands)) return 'Colour';
  if (command.menu) return command.menu[0];
  if (isIn(selectionCommands)) return 'Select';
  return isIn(viewCommands) ? 'View' : 'Drawing';
}
