import { computed, effect, signal } from '@preact/signals-core';
import type { Frame } from '../../document/structure.js';
import { playingOrder, playLength } from '../../document/frames/tags.js';
import { headOf } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';
import { toolInUse } from '../drawing/gesture.js';
import { keptTag } from './current-tag.js';

/**
 * While the animation plays in the drawing area, the index of the frame it shows. The page's clock moves it on.
 * Playing alters nothing: it stops, on the frame being edited, when a stroke starts or another frame is chosen.
 */
export const playingFrame = field((editor) => {
  const index = signal<number | undefined>(undefined);
  const situation = computed(() => {
    const { picture, focus } = headOf(editor);
    return [editor.document.value.id, focus.frameId, picture.frames.length, !toolInUse(editor)].join();
  });
  effect(() => {
    if (situation.value) index.value = undefined;
  });
  return index;
});

const playing = field((editor) => {
  const index = playingFrame(editor);
  return computed(() => index.value !== undefined);
});

/** Reading this does not make the reader follow every frame. */
export const isPlaying = (editor: Editor): boolean => playing(editor).value;

export const largePreview = preference('large-preview', false);

/** What plays, in order. */
export interface Reel {
  readonly frames: readonly Frame[];
  /** Where each of `frames` is in the picture. */
  readonly indices: readonly number[];
  /** How long it takes with all its repeats. */
  readonly ms: number;
}

/** The kept tag's frames, or else all of them. */
export const reelOf = field((editor) => {
  const all = computed(() => headOf(editor).picture.frames);
  return computed((): Reel => {
    const tag = keptTag(editor);
    const indices = tag ? playingOrder(tag) : [...all.value.keys()];
    const frames = indices.map((index) => all.value[index]);
    const shown = tag ? playLength(tag) : Infinity;
    const timesShown = (at: number): number => Math.ceil((shown - at) / frames.length);
    return {
      frames,
      indices,
      ms: frames.reduce((sum, { ms }, at) => sum + Math.max(1, ms) * timesShown(at), 0),
    };
  });
});

/** Plays from the frame at `index`, but a tag that ends plays from its start. */
export function startPlaying(editor: Editor, index: number): void {
  const { indices, ms } = reelOf(editor).value;
  playingFrame(editor).value = ms === Infinity ? index : indices[0];
}
