import { copyCelPairs, withoutCels } from './cels.js';
import { checkLimits } from '../checks/limits.js';
import { indexOfId, nextId } from '../lists.js';
import { newFrame, type Picture } from '../picture.js';
import { framesIn } from './range.js';
import { followingFrames, withSlices } from '../slices.js';
import type { Frame, Tag } from '../structure.js';
import { withTags } from './tags.js';

// Tags and the keys of slices count frames by index, so every change of order here takes them along.

/** The longest that a frame can be made to last: what an Aseprite file can hold. */
export const LONGEST_MS = 65_535;

type Span = Pick<Tag, 'from' | 'to'>;

const indicesById = (frames: readonly Frame[]): Map<number, number> =>
  new Map(frames.map(({ id }, index) => [id, index]));

const spanOf = (indices: readonly number[]): Span => ({
  from: Math.min(...indices),
  to: Math.max(...indices),
});

/**
 * `follow` is told where a tag's frames are now, and gives its span, or nothing to remove it.
 * `models` gives, for each new frame's id, the index of the old frame whose slices it has.
 */
function withFrames(
  picture: Picture,
  frames: readonly Frame[],
  follow: (tag: Tag, indices: readonly number[]) => Span | undefined,
  models: readonly (readonly [id: number, index: number])[] = [],
): Picture {
  const now = indicesById(frames);
  const before = new Map([...indicesById(picture.frames), ...models]);
  const tags = (picture.tags ?? []).flatMap((tag) => {
    const indices = picture.frames.slice(tag.from, tag.to + 1).flatMap(({ id }) => now.get(id) ?? []);
    const span = follow(tag, indices);
    return !span ? [] : span.from === tag.from && span.to === tag.to ? tag : { ...tag, ...span };
  });
  const origins = frames.map(({ id }) => before.get(id) ?? 0);
  return withSlices(withTags({ ...picture, frames }, tags), followingFrames(picture.slices ?? [], origins));
}

/**
 * Puts at `index` an empty frame like each of `models`. Their ids count up from `nextId(picture)`.
 * They join a tag if they land inside it, or just after it while their models are in it.
 */
export function insertFrames(picture: Picture, index: number, models: readonly Frame[]): Picture {
  checkLimits(picture, { frames: picture.frames.length + models.length });
  const [first, indices] = [nextId(picture), indicesById(picture.frames)];
  const added = models.map(({ ms }, at) => newFrame(first + at, ms));
  const origins = models.map(({ id }) => indices.get(id) ?? 0);
  const follow = ({ from, to }: Tag, now: readonly number[]): Span =>
    index === to + 1 && origins.every((origin) => from <= origin && origin <= to)
      ? { from, to: to + added.length }
      : spanOf(now);
  const frames = picture.frames.toSpliced(index, 0, ...added);
  return withFrames(
    picture,
    frames,
    follow,
    origins.map((origin, at) => [first + at, origin]),
  );
}

/** An empty frame that lasts as long as the one it follows. Its id is `nextId(picture)`. */
export function addFrame(picture: Picture, afterId: number): Picture {
  const index = indexOfId(picture.frames, afterId);
  return insertFrames(picture, index + 1, [picture.frames[index]]);
}

/** Puts copies at `index`, or else after the last of them. Their ids count up from `nextId(picture)`. */
export function copyFrames(picture: Picture, frameIds: readonly number[], index?: number): Picture {
  const [originals, first] = [framesIn(picture, { frameIds }), nextId(picture)];
  const after = picture.frames.indexOf(originals[originals.length - 1]) + 1;
  const pairs = originals.flatMap(({ id }, at) =>
    picture.layers.map(({ id: layerId }) => ({
      from: { layerId, frameId: id },
      to: { layerId, frameId: first + at },
    })),
  );
  return copyCelPairs(insertFrames(picture, index ?? after, originals), pairs);
}

/** A tag goes with the last of its frames. */
export function removeFrames(picture: Picture, frameIds: readonly number[]): Picture {
  const ids = new Set(frameIds);
  const frames = picture.frames.filter(({ id }) => !ids.has(id));
  if (frames.length === 0) throw new RangeError('A picture needs at least one frame.');
  const emptied = withoutCels(picture, ({ frameId }) => ids.has(frameId));
  return withFrames(emptied, frames, (_, indices) => (indices.length > 0 ? spanOf(indices) : undefined));
}

/**
 * Moves frames to just before the one now at `index`. A tag goes along if all its frames do. Otherwise it
 * keeps those that stay, those of its own that land beside them, and any that land between them.
 */
export function moveFrames(picture: Picture, frameIds: readonly number[], index: number): Picture {
  const ids = new Set(frameIds);
  const staying = (frames: readonly Frame[]): Frame[] => frames.filter(({ id }) => !ids.has(id));
  const frames = [
    ...staying(picture.frames.slice(0, index)),
    ...framesIn(picture, { frameIds }),
    ...staying(picture.frames.slice(index)),
  ];
  return withFrames(picture, frames, (_, indices) => {
    const stayed = indices.filter((at) => !ids.has(frames[at].id));
    const own = new Set(indices);
    let { from, to } = spanOf(stayed.length > 0 ? stayed : indices);
    while (own.has(from - 1)) from--;
    while (own.has(to + 1)) to++;
    return { from, to };
  });
}

/** Reverses these frames among themselves. A tag whose frames are parted by that stays where it is. */
export function reverseFrames(picture: Picture, frameIds: readonly number[]): Picture {
  const [ids, waiting] = [new Set(frameIds), [...framesIn(picture, { frameIds })]];
  const frames = picture.frames.map((frame) => (ids.has(frame.id) ? (waiting.pop() ?? frame) : frame));
  return withFrames(picture, frames, ({ from, to }, indices) => {
    const span = spanOf(indices);
    return span.to - span.from === to - from ? span : { from, to };
  });
}

/** With no `frameIds`, of every frame. */
export function withDuration(picture: Picture, ms: number, frameIds?: readonly number[]): Picture {
  const chosen = new Set(framesIn(picture, { frameIds }));
  return {
    ...picture,
    frames: picture.frames.map((frame) => (chosen.has(frame) ? { ...frame, ms } : frame)),
  };
}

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
