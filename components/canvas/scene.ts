import { drawingSettings } from '../../src/editor/drawing-settings.js';
import type { Editor } from '../../src/editor/editor.js';
import { shownPicture } from '../../src/editor/gesture.js';
import { shownSheets } from '../../src/editor/shown-sheets.js';
import { showGrid, viewOf } from '../../src/editor/viewport.js';
import type { Scene } from '../../src/render/screen.js';

/** What the drawing area shows now. */
export const sceneOf = (editor: Editor): Scene => ({
  size: shownPicture(editor),
  sheets: shownSheets(editor),
  view: viewOf(editor),
  grid: showGrid(editor).value,
  tiled: drawingSettings(editor).tiled,
});
