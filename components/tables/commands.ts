import type { Command } from '../../src/editor/core/editor.js';
import { panelCommands } from '../base/panels/panel-state.js';
import { themeCommands } from '../base/theme.js';
import { checkerboardCommand } from '../canvas/checkerboard-command.js';
import { paletteDialogCommands } from '../color/palette-dialog-commands.js';
import { curveCommands } from '../curves/curve-commands.js';
import { exampleCommands } from '../examples/example-commands.js';
import { fileCommands } from '../files/file-commands.js';
import { frameDialogCommands } from '../frames/frame-dialog-commands.js';
import { gridDialogCommands } from '../grid/grid-controls.js';
import { referenceFileCommands } from '../grid/reference-controls.js';
import { helpCommands } from '../help/help-commands.js';
import { historyDialogCommands } from '../history/history-dialog-commands.js';
import { imageDialogCommands } from '../image/image-dialog-commands.js';
import { labCommands } from '../lab/lab-commands.js';
import { layerDialogCommands } from '../layers/layer-dialog-commands.js';
import { pictureCommands } from '../pictures/picture-commands.js';
import { clipboardCommands } from '../selection/clipboard-commands.js';
import { selectionDialogCommands } from '../selection/selection-dialog-commands.js';
import { shapeDialogCommands } from '../shapes/shape-dialog-commands.js';
import { sliceDialogCommands } from '../slices/slice-controls.js';
import { tileDialogCommands } from '../tiles/tile-dialog-commands.js';

/** The rows of the command table that need a page. Their dialogs load on first use. */
export const pageCommands: readonly Command[] = [
  ...pictureCommands,
  ...historyDialogCommands,
  ...exampleCommands,
  ...fileCommands,
  ...clipboardCommands,
  ...imageDialogCommands,
  ...shapeDialogCommands,
  ...selectionDialogCommands,
  ...layerDialogCommands,
  ...referenceFileCommands,
  ...gridDialogCommands,
  ...tileDialogCommands,
  ...frameDialogCommands,
  ...sliceDialogCommands,
  ...paletteDialogCommands,
  ...curveCommands,
  ...labCommands,
  ...panelCommands,
  checkerboardCommand,
  ...themeCommands,
  ...helpCommands,
];
