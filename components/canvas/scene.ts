import { drawingSettings } from '../../src/editor/drawing-settings.js';
import type { Editor } from '../../src/editor/editor.js';
import { shownPicture } from '../../src/editor/gesture.js';
import { shownSheets, showOnionSkin } from '../../src/editor/shown-sheets.js';
import { showGrid, viewOf } from '../../src/editor/viewport.js';
import type { Scene } from '../../src/render/screen.js';
import { onDemand } from '../base/on-demand.js';

const onion = onDemand(() => import('../../src/editor/onion-skin.js'));

/** What the drawing area shows now. */
export const sceneOf = (editor: Editor): Scene => ({
  size: shownPicture(editor),
  sheets: shownSheets(editor, showOnionSkin(editor).value ? onion()?.onionSkin(editor).value : undefined),
  view: viewOf(editor),
  grid: showGrid(editor).value,
  tiled: drawingSettings(editor).tiled,
});
