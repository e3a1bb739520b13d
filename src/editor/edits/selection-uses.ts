import { clearSelected, lift } from '../../document/selection/floating.js';
import { pixelFinder } from '../../document/color/indexed.js';
import { celOf, SELECTION, selectionOf, withCel } from '../../document/picture.js';
import { mark } from '../../document/selection/selection.js';
import { eachChange, type Step } from '../../history/tree.js';
import { choose, stack } from '../../pixels/combine.js';
import { patchSurface } from '../../pixels/patch.js';
import { sameSize } from '../../pixels/rect.js';
import { rimOf } from '../../pixels/rim.js';
import { solidSurface } from '../../pixels/surface.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { notify } from '../core/notices.js';
import { transact } from '../core/transact.js';
import { inkColors } from '../drawing/colors.js';
import { checkPaintable } from '../drawing/paintable.js';
import { onNewLayer } from './pasting.js';

/** How many undo steps back to look for a selection. */
const RESELECT_REACH = 200;

/** Brings back the selection last dropped. It is read from the history, so a reload does not forget it. */
export async function reselect(editor: Editor): Promise<void> {
  const { journal } = editor.document.value;
  const { picture, step: current } = headOf(editor);
  const steps = await journal.steps(current.id - RESELECT_REACH, current.id);
  const ancestry: number[] = [];
  for (let step: Step | undefined = current; step?.parent !== undefined; step = steps.get(step.parent))
    ancestry.push(step.id);
  for await (const [, change] of eachChange(journal, ancestry)) {
    const dropped = change?.undo.surfaces[SELECTION];
    if (!dropped) continue;
    if (!sameSize(dropped, picture)) break;
    const region = patchSurface(solidSurface(picture), dropped.patch);
    return transact(editor, 'Reselect', (head) => mark(head.picture, region, 'replace'));
  }
  notify(editor, 'There is no recent selection to bring back.');
}

/** Paints the first colour over the selection, or over its outermost pixels. */
export function paintSelection(editor: Editor, label: string, part: 'whole' | 'rim'): Promise<void> {
  const { color, entry, background } = inkColors(editor);
  return transact(editor, label, function* ({ picture, focus }) {
    checkPaintable({ picture, focus });
    const selection = selectionOf(picture);
    if (!selection) return picture;
    const mask = part === 'rim' ? yield* rimOf(selection, { inside: true, corners: false }) : selection;
    const cel = celOf(picture, focus);
    const pixel = pixelFinder(picture, background)(color, entry);
    const painted = picture.indexed
      ? yield* choose(mask, pixel, cel)
      : yield* stack(cel, yield* choose(mask, pixel, solidSurface(picture)));
    return painted === cel ? picture : withCel(picture, focus, painted);
  });
}

export function selectionToLayer(editor: Editor, how: 'copy' | 'cut'): Promise<void> {
  const label = `${how === 'cut' ? 'Move' : 'Copy'} selection to a new layer`;
  return transact(editor, label, function* ({ picture, focus }) {
    if (how === 'cut') checkPaintable({ picture, focus });
    const { cutout } = yield* lift(picture, focus);
    const left = how === 'cut' ? yield* clearSelected(picture, focus) : picture;
    return yield* onNewLayer({ picture: left, focus }, cutout);
  });
}
