import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { openProjectFile } from '../../src/editor/files/project-files.js';
import { chooseTool } from '../../src/editor/drawing/tool-settings.js';
import { showSplitView } from '../../src/editor/shapes/split-view.js';
import { hasShapes } from '../../src/paint/shapes/shape-cels.js';
import { editShapes } from '../../src/tools/shapes/edit-shapes-tool.js';
import { browserHost } from '../files/browser-host.js';

/** Each has a project file and a preview in `public/examples`, made by `npm run examples`. */
export const examples = [
  { id: 'sailing', name: 'Sailing', note: 'Live shapes, in Split view' },
  { id: 'walk-cycle', name: 'Walk cycle', note: 'Three layers, six frames' },
  { id: 'islands', name: 'Islands', note: 'A tileset and its map' },
  { id: 'two-fans', name: 'Bresenham and Wu', note: 'Jaggies beside antialiasing' },
  { id: 'sunset', name: 'Sunset', note: 'Dithering, curves and plots' },
] as const;

/** Opens it as a new picture of the user's own. One with shapes is ready to be taken apart, in Split view. */
export async function openExample(editor: Editor, id: (typeof examples)[number]['id']): Promise<void> {
  const response = await fetch(`examples/${id}.jaggies`).catch(() => undefined);
  if (!response?.ok) throw new Error('The example could not be loaded. Check the connection.');
  await openProjectFile(editor, browserHost, new File([await response.blob()], `${id}.jaggies`));
  if (!hasShapes(headOf(editor).picture)) return;
  showSplitView(editor, true);
  chooseTool(editor, editShapes);
}
