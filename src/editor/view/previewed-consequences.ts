import type { Picture } from '../../document/picture.js';
import { Recycler } from '../../pixels/recycler.js';
import { finish } from '../../pixels/work.js';
import { headOf } from '../core/actions.js';
import { field, type Editor } from '../core/editor.js';
import { withConsequences } from '../core/consequences.js';
import { celInHand } from '../drawing/gesture.js';

/** Painting one tile may redraw the whole map at every move. The memory for that is kept until the stroke ends. */
const memory = field((): { recycler?: Recycler } => ({}));

/** The current frame as it will be once `drawn` is committed. Only the last result stays good. */
export function previewOf(editor: Editor, drawn: Picture): Picture {
  const { picture } = headOf(editor);
  const kept = memory(editor);
  const recycler = (kept.recycler = drawn === picture ? undefined : (kept.recycler ?? new Recycler()));
  recycler?.begin();
  try {
    return finish(withConsequences(editor, picture, drawn, { frameId: celInHand(editor).frameId, recycler }));
  } catch (error) {
    // An edit that passes a limit will say so when it is made.
    if (error instanceof RangeError) return drawn;
    throw error;
  } finally {
    recycler?.keep();
  }
}
