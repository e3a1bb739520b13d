import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addFrame,
  copyFrames,
  moveFrames,
  removeFrames,
  reverseFrames,
} from '../../../src/document/frames/frames.js';
import { newFrame, newPicture } from '../../../src/document/picture.js';
import { addSlice, replaceSlice, sliceKeyAt, withSliceKey } from '../../../src/document/slices.js';
import { addTag, playingOrder, playLength, tagLanes } from '../../../src/document/frames/tags.js';
import { checkPicture } from '../../../src/document/checks/validation.js';

const IDS = [1, 2, 3, 4, 5, 6];
const sixFrames = { ...newPicture({ width: 8, height: 8 }), frames: IDS.map((id) => newFrame(id)) };

/** Frames 2 and 3 have one tag, and 4 and 5 another. */
const tagged = addTag(addTag(sixFrames, 1, 2), 3, 4);

/** Each tag's frames by id, with + for a new one. */
const members = ({ frames, tags = [] }) =>
  tags
    .map(({ from, to }) =>
      frames
        .slice(from, to + 1)
        .map(({ id }) => (id > 6 ? '+' : id))
        .join(''),
    )
    .join(' ');

test.each([
  ['a frame added before', addFrame(tagged, 1), '23 45'],
  ['a frame added inside', addFrame(tagged, 2), '2+3 45'],
  ['a frame added after the last of one', addFrame(tagged, 3), '23+ 45'],
  ['a copy of another frame put between them', copyFrames(tagged, [6], 3), '23 45'],
  ['frames deleted across both', removeFrames(tagged, [3, 4]), '2 5'],
  ['all of one deleted', removeFrames(tagged, [1, 2, 3]), '45'],
  ['all of one moved', moveFrames(tagged, [2, 3], 6), '23 45'],
  ['the last of one moved to its front', moveFrames(tagged, [3], 1), '32 45'],
  ['a frame moved out', moveFrames(tagged, [2], 6), '3 45'],
  ['a frame moved in', moveFrames(tagged, [6], 2), '263 45'],
  ['all frames reversed', reverseFrames(tagged, IDS), '32 54'],
  ['frames reversed across both', reverseFrames(tagged, [3, 4]), '24 35'],
])('with %s, tags hold what they should', (_, picture, expected) => {
  expect(members(picture)).toBe(expected);
});

test.each([
  ['forward', 2, '2345', 8],
  ['reverse', 1, '5432', 4],
  ['ping-pong', 2, '234543', 7],
  ['ping-pong-reverse', 3, '543234', 10],
  ['forward', 0, '2345', Infinity],
])('%s with %i repeats goes round %s for %d frames', (direction, repeat, order, length) => {
  const tag = { from: 2, to: 5, direction, repeat };
  expect([playingOrder(tag).join(''), playLength(tag)]).toEqual([order, length]);
});

test('a ping-pong of one frame shows it once a repeat', () => {
  const tag = { from: 2, to: 2, direction: 'ping-pong', repeat: 3 };
  expect([playingOrder(tag), playLength(tag)]).toEqual([[2], 3]);
});

test('tags that overlap get lanes of their own, the longest first', () => {
  const { tags } = addTag(tagged, 1, 5);
  expect(tags.map((tag) => tagLanes(tags).get(tag))).toEqual([1, 1, 0]);
});

test('whatever is done to the frames, each keeps its slice, and the picture stays sound', () => {
  const withSlice = addSlice(tagged, { x: 0, y: 0, width: 2, height: 2 });
  const keyed = withSliceKey(
    { ...withSlice.slices[0], keys: [] },
    { frame: 1, x: 1, y: 0, width: 2, height: 2 },
  );
  const start = replaceSlice(withSlice, withSliceKey(keyed, { frame: 4, x: 4, y: 0, width: 2, height: 2 }));
  const expected = { 1: undefined, 2: 1, 3: 1, 4: 1, 5: 4, 6: 4 };
  const edits = fc.constantFrom(moveFrames, copyFrames, removeFrames, reverseFrames);
  fc.assert(
    fc.property(edits, fc.subarray(IDS, { minLength: 1, maxLength: 5 }), fc.nat(6), (edit, ids, index) => {
      const after = edit(start, ids, index);
      checkPicture(after);
      const waiting = [...ids];
      const originals = after.frames.map(({ id }) => (id > 6 ? waiting.shift() : id));
      const places = originals.map((_, at) => after.slices && sliceKeyAt(after.slices[0], at)?.x);
      expect(places).toEqual(originals.map((id) => expected[id]));
    }),
  );
});
