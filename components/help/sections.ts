import { colorCommands } from '../../src/editor/commands/color-commands.js';
import { referenceCommands } from '../../src/editor/commands/reference-commands.js';
import { selectionCommands } from '../../src/editor/commands/selection-commands.js';
import { shapeCommands } from '../../src/editor/commands/shape-commands.js';
import { tileCommands } from '../../src/editor/commands/tile-commands.js';
import { timelineCommands } from '../../src/editor/commands/timeline-commands.js';
import { viewCommands } from '../../src/editor/commands/view-commands.js';
import type { Command } from '../../src/editor/core/editor.js';
import { panelCommands } from '../base/panels/panel-state.js';
import { paletteDialogCommands } from '../color/palette-dialog-commands.js';

export const SECTIONS = [
  'Tools',
  'Drawing',
  'Colour',
  'Shapes',
  'Tiles',
  'Edit',
  'Select',
  'Image',
  'Layer',
  'Frame',
  'View',
  'File',
  'Help',
] as const;

type Section = (typeof SECTIONS)[number];
type Parts = readonly (readonly [Section, readonly Command[]])[];

/** The parts of the command table that have a heading of their own. */
const SUBJECTS: Parts = [
  ['Colour', [...colorCommands, ...paletteDialogCommands]],
  ['Shapes', shapeCommands],
  ['Tiles', tileCommands],
];

/** Where the other parts' commands go when they are in no menu. */
const HOMES: Parts = [
  ['Select', selectionCommands],
  ['Layer', referenceCommands],
  ['Frame', timelineCommands],
  ['View', [...viewCommands, ...panelCommands]],
];

/** The heading that a command is listed under. */
export function sectionOf({ id, menu }: Command): Section {
  const among = (parts: Parts): Section | undefined =>
    parts.find(([, commands]) => commands.some((command) => command.id === id))?.[0];
  return id.startsWith('tool-') ? 'Tools' : (among(SUBJECTS) ?? menu?.[0] ?? among(HOMES) ?? 'Drawing');
}
