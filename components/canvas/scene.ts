import { headOf } from '../../src/editor/actions.js';
import type { Editor } from '../../src/editor/editor.js';
import { shownPicture } from '../../src/editor/gesture.js';
import { showGrid, viewOf } from '../../src/editor/viewport.js';
import { sheetsOf } from '../../src/render/composite.js';
import type { Scene } from '../../src/render/screen.js';

/** What the drawing area shows now. */
export function sceneOf(editor: Editor): Scene {
  const picture = shownPicture(editor);
  const sheets = sheetsOf(picture, headOf(editor).focus.frameId);
  return { size: picture, sheets, view: viewOf(editor), grid: showGrid(editor).value, tiled: false };
}
