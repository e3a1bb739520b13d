import { drawingSettings } from '../../src/editor/drawing/drawing-settings.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { onionSkin } from '../../src/editor/view/onion-skin.js';
import { referencesAmong, shownStack, showOnionSkin } from '../../src/editor/view/shown-stack.js';
import { showGrid, viewOf } from '../../src/editor/view/viewport.js';
import type { Scene } from '../../src/render/screen.js';

/** What the drawing area shows now. */
export function sceneOf(editor: Editor): Scene {
  const stack = shownStack(editor, showOnionSkin(editor).value ? onionSkin(editor).value : undefined);
  return {
    size: shownPicture(editor),
    stack,
    references: referencesAmong(editor, stack),
    view: viewOf(editor),
    grid: showGrid(editor).value,
    tiled: drawingSettings(editor).tiled,
  };
}
