import { layerOf, selectionOf } from '../../document/picture.js';
import { deselect } from '../../document/selection/selection.js';
import type { Tool } from '../../tools/tool.js';
import { headOf } from '../core/actions.js';
import { NeedsPixels } from '../core/agreement.js';
import type { Editor } from '../core/editor.js';
import { offer } from '../core/notices.js';
import { offerPixels, transact } from '../core/transact.js';

/** Whether a tool cannot work on the current layer because it holds shapes. If so, it offers the ways on. */
export function stopsAtShapes(editor: Editor, tool: Tool): boolean {
  const { picture, focus } = headOf(editor);
  const layer = layerOf(picture, focus);
  if (layer.kind !== 'shapes' || !tool.paints) return false;
  if (tool.onShapes === 'needs-pixels') offerPixels(editor, new NeedsPixels([layer], tool.name));
  else if (selectionOf(picture))
    offer(editor, 'A shape is always whole, so it cannot keep inside a selection.', [
      { label: 'Deselect', run: () => transact(editor, 'Deselect', (head) => deselect(head.picture)) },
    ]);
  else return false;
  return true;
}
