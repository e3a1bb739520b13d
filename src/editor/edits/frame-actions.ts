import {
  copyFrames,
  moveFrames,
  removeFrames,
  reverseFrames,
  withDuration,
} from '../../document/frames/frames.js';
import { indexOfId, nextId } from '../../document/lists.js';
import { framesIn } from '../../document/frames/range.js';
import type { Frame } from '../../document/structure.js';
import { headOf } from '../core/actions.js';
import { chooseRange, chosenFrameIds, chosenRange } from '../core/chosen-range.js';
import type { Editor } from '../core/editor.js';
import { Refusal } from '../core/refusal.js';
import { transact } from '../core/transact.js';
import { playingFrame } from '../view/playback.js';
import { reverseChosenCels } from './cel-actions.js';

export const framesOf = (editor: Editor): readonly Frame[] => headOf(editor).picture.frames;

/** The index of the frame being edited. */
export const frameIndex = (editor: Editor): number =>
  indexOfId(framesOf(editor), headOf(editor).focus.frameId);

/** The indices of the first and last chosen frames. */
export function chosenSpan(editor: Editor): { from: number; to: number } {
  const ids = chosenFrameIds(editor);
  return { from: indexOfId(framesOf(editor), ids[0]), to: indexOfId(framesOf(editor), ids[ids.length - 1]) };
}

/** As “frame 3”, or “4 frames”. */
export const framesText = (editor: Editor, ids: readonly number[] = chosenFrameIds(editor)): string =>
  ids.length === 1 ? `frame ${indexOfId(framesOf(editor), ids[0]) + 1}` : `${ids.length} frames`;

export function chooseFrame(editor: Editor, frameId: number): void {
  playingFrame(editor).value = undefined;
  if (frameId !== headOf(editor).focus.frameId) editor.document.value.focusOn({ frameId });
}

/** Moves the chosen frames to just before the one now at `index`. */
export const placeFrames = (editor: Editor, index: number): Promise<void> =>
  transact(editor, `Move ${framesText(editor)}`, ({ picture }) =>
    moveFrames(picture, chosenFrameIds(editor), index),
  );

/** Puts copies of the chosen frames at `index`, or else after them, and chooses those. */
export const duplicateFrames = (editor: Editor, index?: number): Promise<void> =>
  transact(editor, `Duplicate ${framesText(editor)}`, ({ picture }) => {
    const ids = chosenFrameIds(editor);
    const frameIds = ids.map((_, at) => nextId(picture) + at);
    return {
      picture: copyFrames(picture, ids, index),
      focus: { frameId: frameIds[0] },
      after: () => chooseRange(editor, ids.length > 1 ? { frameIds } : undefined),
    };
  });

export const deleteFrames = (editor: Editor): Promise<void> =>
  transact(editor, `Delete ${framesText(editor)}`, ({ picture }) => {
    const ids = chosenFrameIds(editor);
    if (ids.length === picture.frames.length) throw new Refusal('A picture needs at least one frame.');
    const left = removeFrames(picture, ids);
    const heir = left.frames[Math.min(chosenSpan(editor).from, left.frames.length - 1)];
    return { picture: left, focus: { frameId: heir.id } };
  });

/** Reverses the chosen frames, or of chosen layers only the cels. With less than two frames chosen, all frames. */
export function reverseChosen(editor: Editor): Promise<void> {
  const range = chosenRange(editor);
  const frames = range ? framesIn(headOf(editor).picture, range) : [];
  if (frames.length > 1 && range?.itemIds) return reverseChosenCels(editor);
  return transact(editor, 'Reverse frames', ({ picture }) =>
    reverseFrames(
      picture,
      (frames.length > 1 ? frames : picture.frames).map(({ id }) => id),
    ),
  );
}

/** With no `frameIds`, of every frame. */
export const setDuration = (editor: Editor, ms: number, frameIds?: readonly number[]): Promise<void> =>
  transact(
    editor,
    `Duration of ${frameIds ? framesText(editor, frameIds) : 'all frames'}: ${ms} ms`,
    ({ picture }) => withDuration(picture, ms, frameIds),
  );
