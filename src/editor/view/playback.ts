import { computed, effect, signal } from '@preact/signals-core';
import { headOf } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';
import { toolInUse } from '../drawing/gesture.js';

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
