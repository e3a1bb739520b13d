import type { CelAddress, Picture } from '../document/picture.js';
import { prepareChange } from '../history/change.js';
import type { Head } from '../history/journal.js';
import { TILE_SIZE } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { headOf } from './core/actions.js';
import { begin } from './core/background.js';
import type { Editor } from './core/editor.js';
import { runWork } from './core/progress.js';

/** How many times an edit of one cel goes over the picture, roughly. */
const CEL_PASSES = 12;

/** Runs work that pauses at each row of tiles, and goes over a surface of the picture's size about `passes` times. */
export const runPasses = <T>(editor: Editor, label: string, work: Work<T>, passes = CEL_PASSES): Promise<T> =>
  runWork(editor, label, work, passes * Math.ceil(headOf(editor).picture.height / TILE_SIZE));

/** Gives the result of `work` to `then`: at once if it is quick, and else after showing its progress. */
export function afterWork<T>(
  editor: Editor,
  label: string,
  work: Work<T>,
  then: (result: T) => void,
): void | Promise<void> {
  const first = begin(work, headOf(editor).picture);
  return first.done ? then(first.value) : runPasses(editor, label, work, 6).then(then);
}

/** Makes one undo step of a picture that was quick to make, but may differ in many pixels. */
export function commitPicture(
  editor: Editor,
  label: string,
  picture: Picture,
  to: Partial<CelAddress>,
): void | Promise<void> {
  const document = editor.document.value;
  const head = document.head.value;
  return afterWork(editor, label, prepareChange(head.picture, picture), () =>
    document.commit(label, picture, { ...head.focus, ...to }),
  );
}

/** Makes one undo step of what `edit` works out, with progress. Run it through the editor's queue. */
export async function editInSlices(
  editor: Editor,
  label: string,
  edit: (head: Head) => Work<Picture>,
  { passes, focus }: { readonly passes?: number; readonly focus?: CelAddress } = {},
): Promise<void> {
  const document = editor.document.value;
  const head = document.head.value;
  function* editAndCompare(): Work<Picture> {
    const picture = yield* edit(head);
    if (picture !== head.picture) yield* prepareChange(head.picture, picture);
    return picture;
  }
  const picture = await runPasses(editor, label, editAndCompare(), passes);
  if (picture !== head.picture) document.commit(label, picture, focus);
}

/** As `editInSlices`, for an edit of every cel that leaves the picture `height` tall. */
export function editAllCels(
  editor: Editor,
  label: string,
  edit: (head: Head) => Work<Picture>,
  height = headOf(editor).picture.height,
): Promise<void> {
  const { picture } = headOf(editor);
  // Each surface is made once, and compared in both directions.
  const passes = new Set(picture.surfaces.values()).size * (1 + (2 * height) / picture.height);
  return editInSlices(editor, label, edit, { passes });
}
