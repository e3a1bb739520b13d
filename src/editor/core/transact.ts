import { batch } from '@preact/signals-core';
import { addLayer } from '../../document/layers/layers.js';
import { keepingIds, nextId } from '../../document/lists.js';
import { existingCel, type Picture } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import { checkPicture } from '../../document/checks/validation.js';
import { changeBetween } from '../../history/change.js';
import type { Head } from '../../history/journal.js';
import { asStretch, asWork, type MaybeWork, type Work } from '../../pixels/work.js';
import { asPixelLayers, inAgreement, NeedsPixels } from './agreement.js';
import { begin } from './screen-work.js';
import type { Editor } from './editor.js';
import { notify, offer } from './notices.js';
import { runWork, withProgress } from './progress.js';
import { Refusal } from './refusal.js';
import { withConsequences } from './consequences.js';

/** A new picture, with more to say about it. */
export interface Edited {
  readonly picture: Picture;
  /** The layer or frame to work on afterwards. */
  readonly focus?: Partial<CelAddress>;
  /** Names the undo step, where that depends on what the edit found. */
  readonly label?: string;
  /** Runs together with the commit. `changed` is false if the picture was the same, and so no step was made. */
  after?(changed: boolean): void;
}

/** It must take all that it knows of the picture from `head`, and alter nothing before `after`. */
export type PictureEdit = (head: Head) => MaybeWork<Picture | Edited>;

/** The share of the progress bar that the edit takes. The rest is for finding what it changed. */
const EDITING = 0.7;

/** All that may take long. It gives the quick last part, which commits. */
function* prepare(editor: Editor, label: string, edit: PictureEdit): Work<() => void> {
  const document = editor.document.value;
  const head = document.head.value;
  let edited: Edited;
  try {
    const given = yield* asStretch(asWork(edit(head)), 0, EDITING);
    edited = 'surfaces' in given ? { picture: given } : given;
    edited = {
      ...edited,
      picture: yield* asStretch(inAgreement(head.picture, edited.picture), EDITING, EDITING),
    };
  } catch (error) {
    if (error instanceof Refusal) return () => notify(editor, error.message);
    if (error instanceof NeedsPixels)
      return () => offerPixels(editor, error, () => transact(editor, label, edit));
    throw error;
  }
  const picture = keepingIds(
    head.picture,
    yield* asStretch(withConsequences(editor, head.picture, edited.picture), EDITING, EDITING),
  );
  checkPicture(picture, head.picture);
  const result = { picture, focus: existingCel(picture, { ...head.focus, ...edited.focus }) };
  const change = yield* asStretch(changeBetween(head, result), EDITING, 1);
  return () => {
    // eslint-disable-next-line no-restricted-syntax -- The one place that may.
    if (change) document.commit(edited.label ?? label, head.picture, result, change);
    edited.after?.(change !== undefined);
  };
}

/**
 * The one way to change the picture. It waits for the edits before it, hands `edit` the head as it is then, runs it
 * in slices with progress if it is long, checks the result and makes one undo step. A quick edit with nothing to
 * wait for is made before this returns. If it rejects, nothing has changed.
 */
export const transact = (editor: Editor, label: string, edit: PictureEdit): Promise<void> =>
  editor.queue.edit(() => {
    const work = prepare(editor, label, edit);
    const { picture } = editor.document.value.head.value;
    const since = performance.now();
    const first = begin(work, picture, picture.surfaces.size);
    return first.done ? batch(first.value) : runWork(editor, label, work, since).then(batch);
  });

/** Offers a pixel layer above, or to turn the layers into pixels and then `retry` what could not be done. */
export function offerPixels(
  editor: Editor,
  { message, layers }: NeedsPixels,
  retry?: () => Promise<void>,
): void {
  const above = {
    label: 'Add a pixel layer above',
    run: () =>
      transact(editor, 'Add layer', ({ picture }) => ({
        picture: addLayer(picture, layers[layers.length - 1].id),
        focus: { layerId: nextId(picture) },
      })),
  };
  const turn = {
    label: layers.length > 1 ? 'Turn them into pixels' : 'Turn it into pixels',
    async run() {
      await transact(editor, 'Turn into pixels', ({ picture }) => asPixelLayers(picture, layers));
      await retry?.();
    },
  };
  offer(editor, message, [above, turn]);
}

/** Goes to the step that `target` names once the edits before it are made, or with none stays. */
export const moveInHistory = (
  editor: Editor,
  label: string,
  target: (head: Head) => number | undefined,
): Promise<void> =>
  editor.queue.edit(() => {
    const document = editor.document.value;
    return withProgress(editor, label, ({ report }) => document.goTo(target(document.head.value), report));
  });
