import { checkWhole } from '../../document/frames/cels.js';
import { layerTree, withLayerTree } from '../../document/layers/layer-tree.js';
import { checkLimits } from '../../document/checks/limits.js';
import { nextId } from '../../document/lists.js';
import { newLayer, withSurface, type Picture } from '../../document/picture.js';
import { fittedIn, placed, referenceKey } from '../../document/layers/reference.js';
import type { Layer } from '../../document/structure.js';
import { withoutExtension } from '../../formats/file-name.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { surfaceFrom, type Surface } from '../../pixels/surface.js';
import { moveTool } from '../../tools/selection-tools.js';
import { chooseRange } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { chooseTool } from '../drawing/tool-settings.js';
import { LONGEST_NAME } from '../edits/layer-actions.js';
import type { FileHost } from './file-host.js';
import { readWithProgress } from './read-with-progress.js';

const FAINT = 128;

/** On top of all, faint, and as large as the canvas has room for. Its id is `nextId(picture)`. */
export function addReference(picture: Picture, image: Surface, name: string): Picture {
  checkLimits(picture, { layers: picture.layers.length + 1 });
  const [id, box] = [nextId(picture), fittedIn(picture, image)];
  const reference = placed({ ...box, image: id }, box);
  const item: Layer = { ...newLayer(id, name), kind: 'reference', opacity: FAINT, reference };
  const added = withSurface(
    withLayerTree(picture, [...layerTree(picture), { item }]),
    referenceKey(id),
    image,
  );
  checkWhole(added);
  return added;
}

/** Adds a file's first frame as a reference layer, and takes up Move to place it. What it throws names the file. */
export async function openReference(editor: Editor, host: FileHost, file: File): Promise<void> {
  const { image } = (await readWithProgress(editor, host, 'image', file)).result;
  const name = withoutExtension(file.name).slice(0, LONGEST_NAME) || 'Reference';
  await transact(editor, `Add ${file.name} as a reference`, ({ picture }) => ({
    picture: addReference(picture, surfaceFrom(FrameBuffer.over(image)), name),
    focus: { layerId: nextId(picture) },
    after() {
      chooseRange(editor);
      chooseTool(editor, moveTool);
    },
  }));
}
