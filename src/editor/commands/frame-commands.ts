import type { Signal } from '@preact/signals-core';
import { addressesOf, copyCels } from '../../document/cels.js';
import { addFrame, copyFrames, removeFrames, reverseFrames } from '../../document/frames.js';
import { indexOfId, itemAround, nextId } from '../../document/lists.js';
import { layerOf } from '../../document/picture.js';
import type { Frame } from '../../document/structure.js';
import { headOf } from '../core/actions.js';
import type { Command, Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { chooseFrame, frameIndex, framesOf, placeFrame } from '../edits/frame-actions.js';
import { checkPaintable, toolInUse } from '../drawing/gesture.js';
import { currentLayer } from '../edits/layer-actions.js';
import { showOnionSkin } from '../view/shown-stack.js';
import { isPlaying, largePreview, playingFrame } from '../view/playback.js';

const isAnimation = (editor: Editor): boolean => framesOf(editor).length > 1;
const hasNeighbour = (editor: Editor, by: number): boolean => frameIndex(editor) + by in framesOf(editor);

const insert = (editor: Editor, label: string, make: typeof addFrame): Promise<void> =>
  transact(editor, label, ({ picture, focus }) => ({
    picture: make(picture, focus.frameId),
    focus: { frameId: nextId(picture) },
  }));

const remove = (editor: Editor): Promise<void> =>
  transact(editor, `Delete frame ${frameIndex(editor) + 1}`, ({ picture, focus }) => {
    const index = indexOfId(picture.frames, focus.frameId);
    const heir = picture.frames[index + 1] ?? picture.frames[index - 1];
    return { picture: removeFrames(picture, [focus.frameId]), focus: { frameId: heir.id } };
  });

/** Replaces what the current layer holds in `frames` with what it holds in the current frame. */
const copyLayerTo = (
  editor: Editor,
  frames: readonly Frame[],
  where: string,
  frameId: number,
): Promise<void> =>
  transact(editor, `Copy “${currentLayer(editor).name}” to ${where}`, ({ picture, focus }) => {
    checkPaintable({ picture, focus });
    return {
      picture: copyCels(picture, addressesOf([layerOf(picture, focus)], frames), focus),
      focus: { frameId },
      // If nothing differed there was no step, and the frame is yet to be chosen.
      after: () => chooseFrame(editor, frameId),
    };
  });

const go = (id: string, label: string, keys: string[], target: (index: number) => number): Command => ({
  id,
  label,
  keys,
  menu: ['Frame', 'go'],
  enabled: isAnimation,
  run(editor) {
    const from = playingFrame(editor).value ?? frameIndex(editor);
    chooseFrame(editor, itemAround(framesOf(editor), target(from)).id);
  },
});

const move = (id: string, label: string, key: string, by: number): Command => ({
  id,
  label,
  keys: [key],
  menu: ['Frame', 'order'],
  enabled: (editor) => hasNeighbour(editor, by),
  run: (editor) => placeFrame(editor, headOf(editor).focus.frameId, frameIndex(editor) + by),
});

const toggle = (
  id: string,
  label: string,
  key: string,
  flag: (editor: Editor) => Signal<boolean>,
): Command => ({
  id,
  label,
  keys: [key],
  menu: ['Frame', 'show'],
  checked: (editor) => flag(editor).value,
  run(editor) {
    flag(editor).value = !flag(editor).value;
  },
});

export const frameCommands: readonly Command[] = [
  {
    id: 'add-frame',
    label: 'Add frame',
    keys: ['Alt+B'],
    menu: ['Frame', 'frames'],
    run: (editor) => insert(editor, 'Add frame', addFrame),
  },
  {
    id: 'duplicate-frame',
    label: 'Duplicate frame',
    keys: ['Alt+N'],
    menu: ['Frame', 'frames'],
    run: (editor) =>
      insert(editor, `Duplicate frame ${frameIndex(editor) + 1}`, (picture, id) => copyFrames(picture, [id])),
  },
  {
    id: 'delete-frame',
    label: 'Delete frame',
    keys: ['Alt+C'],
    menu: ['Frame', 'frames'],
    enabled: isAnimation,
    run: remove,
  },
  {
    id: 'copy-to-next-frame',
    label: 'Copy this layer to the next frame',
    keys: ['Alt+M'],
    menu: ['Frame', 'copy'],
    enabled: (editor) => hasNeighbour(editor, 1),
    run(editor) {
      const next = framesOf(editor)[frameIndex(editor) + 1];
      return copyLayerTo(editor, [next], 'the next frame', next.id);
    },
  },
  {
    id: 'copy-to-all-frames',
    label: 'Copy this layer to all frames',
    menu: ['Frame', 'copy'],
    enabled: isAnimation,
    run: (editor) => copyLayerTo(editor, framesOf(editor), 'all frames', headOf(editor).focus.frameId),
  },
  {
    id: 'play',
    label: 'Play',
    keys: ['Enter'],
    menu: ['Frame', 'show'],
    enabled: (editor) => isAnimation(editor) && !toolInUse(editor),
    checked: isPlaying,
    run(editor) {
      playingFrame(editor).value = isPlaying(editor) ? undefined : frameIndex(editor);
    },
  },
  toggle('large-preview', 'Large preview', 'F7', largePreview),
  toggle('onion-skin', 'Onion skin', 'F3', showOnionSkin),
  go('previous-frame', 'Previous frame', [',', 'ArrowLeft'], (index) => index - 1),
  go('next-frame', 'Next frame', ['.', 'ArrowRight'], (index) => index + 1),
  go('first-frame', 'First frame', ['Home'], () => 0),
  go('last-frame', 'Last frame', ['End'], () => -1),
  move('frame-earlier', 'Move frame earlier', '<', -1),
  move('frame-later', 'Move frame later', '>', 1),
  {
    id: 'reverse-frames',
    label: 'Reverse frames',
    keys: ['Alt+I'],
    menu: ['Frame', 'order'],
    enabled: isAnimation,
    run: (editor) =>
      transact(editor, 'Reverse frames', ({ picture }) =>
        reverseFrames(
          picture,
          picture.frames.map(({ id }) => id),
        ),
      ),
  },
];
