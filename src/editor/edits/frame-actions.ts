import { moveFrames, withDuration } from '../../document/frames.js';
import { indexOfId } from '../../document/lists.js';
import type { Frame } from '../../document/structure.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { playingFrame } from '../view/playback.js';

export const framesOf = (editor: Editor): readonly Frame[] => headOf(editor).picture.frames;

/** The index of the frame being edited. */
export const frameIndex = (editor: Editor): number =>
  indexOfId(framesOf(editor), headOf(editor).focus.frameId);

export function chooseFrame(editor: Editor, frameId: number): void {
  playingFrame(editor).value = undefined;
  if (frameId !== headOf(editor).focus.frameId) editor.document.value.focusOn({ frameId });
}

/** The frame becomes the current one. */
export const placeFrame = (editor: Editor, frameId: number, index: number): Promise<void> =>
  transact(editor, 'Move frame', ({ picture }) => {
    const from = indexOfId(picture.frames, frameId);
    if (from < 0) return picture; // An undo that was still loading has taken it away.
    const label = `Move frame ${from + 1} to ${index + 1}`;
    return {
      picture: moveFrames(picture, [frameId], index > from ? index + 1 : index),
      focus: { frameId },
      label,
    };
  });

/** With no `frameId`, of every frame. */
export function setDuration(editor: Editor, ms: number, frameId?: number): Promise<void> {
  const which = frameId === undefined ? 'all frames' : `frame ${indexOfId(framesOf(editor), frameId) + 1}`;
  return transact(editor, `Duration of ${which}: ${ms} ms`, ({ picture }) =>
    withDuration(picture, ms, frameId === undefined ? undefined : [frameId]),
  );
}
