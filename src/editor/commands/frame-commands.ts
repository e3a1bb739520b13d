import type { Signal } from '@preact/signals-core';
import { addressesOf, copyCels } from '../../document/frames/cels.js';
import { addFrame } from '../../document/frames/frames.js';
import { itemAround, nextId } from '../../document/lists.js';
import { layerOf } from '../../document/picture.js';
import type { Frame } from '../../document/structure.js';
import { headOf } from '../core/actions.js';
import { chosenFrameIds } from '../core/chosen-range.js';
import type { Command, Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import {
  chooseFrame,
  chosenSpan,
  deleteFrames,
  duplicateFrames,
  frameIndex,
  framesOf,
  placeFrames,
  reverseChosen,
} from '../edits/frame-actions.js';
import { toolInUse } from '../drawing/gesture.js';
import { checkPaintable } from '../drawing/paintable.js';
import { currentLayer } from '../edits/layer-actions.js';
import { showOnionSkin } from '../view/shown-stack.js';
import { isPlaying, largePreview, playingFrame, startPlaying } from '../view/playback.js';

const isAnimation = (editor: Editor): boolean => framesOf(editor).length > 1;

const add = (editor: Editor): Promise<void> =>
  transact(editor, 'Add frame', ({ picture }) => ({
    picture: addFrame(picture, picture.frames[chosenSpan(editor).to].id),
    focus: { frameId: nextId(picture) },
  }));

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
  enabled: (editor) => chosenSpan(editor)[by > 0 ? 'to' : 'from'] + by in framesOf(editor),
  run: (editor) => placeFrames(editor, by > 0 ? chosenSpan(editor).to + 2 : chosenSpan(editor).from - 1),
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
    run: add,
  },
  {
    id: 'duplicate-frame',
    label: 'Duplicate frame',
    keys: ['Alt+N'],
    menu: ['Frame', 'frames'],
    run: (editor) => duplicateFrames(editor),
  },
  {
    id: 'delete-frame',
    label: 'Delete frame',
    keys: ['Alt+C'],
    menu: ['Frame', 'frames'],
    enabled: (editor) => chosenFrameIds(editor).length < framesOf(editor).length,
    run: deleteFrames,
  },
  {
    id: 'copy-to-next-frame',
    label: 'Copy this layer to the next frame',
    keys: ['Alt+M'],
    menu: ['Frame', 'copy'],
    enabled: (editor) => frameIndex(editor) + 1 in framesOf(editor),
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
      if (isPlaying(editor)) playingFrame(editor).value = undefined;
      else startPlaying(editor, frameIndex(editor));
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
    run: reverseChosen,
  },
];
