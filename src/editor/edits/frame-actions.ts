import { moveFrame, withDuration } from '../../document/frames.js';
import { indexOfId } from '../../document/lists.js';
import type { Frame } from '../../document/picture.js';
import { editPicture, headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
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
export function placeFrame(editor: Editor, frameId: number, index: number): void {
  const { picture, focus } = headOf(editor);
  const from = indexOfId(picture.frames, frameId);
  if (from < 0) return; // An undo that was still loading has taken it away.
  const label = `Move frame ${from + 1} to ${index + 1}`;
  editor.document.value.commit(label, moveFrame(picture, frameId, index), { ...focus, frameId });
}

/** With no `frameId`, of every frame. */
export function setDuration(editor: Editor, ms: number, frameId?: number): void {
  const which = frameId === undefined ? 'all frames' : `frame ${indexOfId(framesOf(editor), frameId) + 1}`;
  editPicture(editor, `Duration of ${which}: ${ms} ms`, ({ picture }) => withDuration(picture, ms, frameId));
}
