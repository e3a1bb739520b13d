import { layerOf, layerRefusal } from '../../document/picture.js';
import type { Snapshot } from '../../history/change.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';

/** Why the current layer cannot be painted on, if it cannot. */
export const paintRefusal = ({ picture, focus }: Snapshot): string | undefined =>
  layerRefusal(picture, layerOf(picture, focus));

/** For an edit: refuses if the current layer cannot be painted on. */
export function checkPaintable(snapshot: Snapshot): void {
  const refusal = paintRefusal(snapshot);
  if (refusal) throw new Refusal(refusal);
}

/** As `paintRefusal`, but a tab that is read-only says that first. */
export const strokeRefusal = (editor: Editor, snapshot: Snapshot = headOf(editor)): string | undefined =>
  editor.document.value.refusal.value ?? paintRefusal(snapshot);
