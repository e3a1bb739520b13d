import { addressesOf, copyCels, withoutCels } from './cels.js';
import { checkLimits } from './limits.js';
import { indexOfId, moved, nextId } from './lists.js';
import { newFrame, type Picture } from './picture.js';
import type { Frame } from './structure.js';

/** The longest that a frame can be made to last: what an Aseprite file can hold. */
export const LONGEST_MS = 65_535;

/** An empty frame that lasts as long as the one it follows. Its id is `nextId(picture)`. */
export function addFrame(picture: Picture, afterId: number): Picture {
  const { frames } = picture;
  checkLimits(picture, { frames: frames.length + 1 });
  const index = indexOfId(frames, afterId);
  return { ...picture, frames: frames.toSpliced(index + 1, 0, newFrame(nextId(picture), frames[index].ms)) };
}

/** The copy's id is `nextId(picture)`. */
export function duplicateFrame(picture: Picture, frameId: number): Picture {
  const cels = addressesOf(picture.layers, [newFrame(nextId(picture))]);
  return copyCels(addFrame(picture, frameId), cels, { frameId });
}

export function removeFrame(picture: Picture, frameId: number): Picture {
  const frames = picture.frames.filter(({ id }) => id !== frameId);
  if (frames.length === 0) throw new RangeError('A picture needs at least one frame.');
  return { ...withoutCels(picture, (cel) => cel.frameId === frameId), frames };
}

export const moveFrame = (picture: Picture, frameId: number, index: number): Picture => ({
  ...picture,
  frames: moved(picture.frames, indexOfId(picture.frames, frameId), index),
});

/** With no `frameId`, of every frame. */
export const withDuration = (picture: Picture, ms: number, frameId?: number): Picture => ({
  ...picture,
  frames: picture.frames.map((frame) => ((frameId ?? frame.id) === frame.id ? { ...frame, ms } : frame)),
});

/** A place in a looping animation. */
export interface Playhead {
  readonly index: number;
  /** How long the frame has been showing. */
  readonly ms: number;
}

/** Where the animation stands `elapsed` milliseconds later. A slow machine skips frames and keeps time. */
export function advance(frames: readonly Frame[], from: Playhead, elapsed: number): Playhead {
  const lengthOf = (frame: Frame): number => Math.max(1, frame.ms);
  let index = from.index % frames.length;
  let ms = (from.ms + elapsed) % frames.reduce((sum, frame) => sum + lengthOf(frame), 0);
  while (ms >= lengthOf(frames[index])) {
    ms -= lengthOf(frames[index]);
    index = (index + 1) % frames.length;
  }
  return { index, ms };
}
