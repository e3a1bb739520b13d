import { computed, signal } from '@preact/signals-core';
import { withBlending } from '../../document/layers/layers.js';
import type { Picture } from '../../document/picture.js';
import { stackOf, type CompositeLayer } from '../../render/composite.js';
import { shownReferences, type ShownReference } from '../../render/shown-references.js';
import { currentItem } from '../core/chosen-range.js';
import { field, preference, type Editor } from '../core/editor.js';
import { celInHand, shownPicture } from '../drawing/gesture.js';
import { joinPreview } from '../drawing/join-preview.js';
import { restyledPicture } from '../shapes/restyling.js';
import { splitPicture } from '../shapes/split-view.js';
import { previewOf } from './previewed-consequences.js';
import { hoverPreview } from './hover-preview.js';
import { playingFrame } from './playback.js';
import { triedPicture } from './tried-edit.js';

/** The current layer's or group's opacity while its slider is held, before it becomes an undo step. */
export const triedOpacity = field(() => signal<number | undefined>(undefined));

export const showOnionSkin = preference('onion-skin', false);

/** The onion skin's layers, which go above `depth` layers of the current frame. */
export interface Ghosts {
  readonly stack: readonly CompositeLayer[];
  readonly depth: number;
}

/** The picture as the stroke under way would leave it. */
const drawnPicture = field((editor) =>
  computed(() => {
    const drawn =
      joinPreview(editor) ?? hoverPreview(editor) ?? restyledPicture(editor) ?? shownPicture(editor);
    return previewOf(editor, drawn);
  }),
);

/** The picture that the drawing area shows, and which of its frames. */
function shownFrame(editor: Editor, drawn: Picture): { picture: Picture; frameId: number } {
  const opacity = triedOpacity(editor).value;
  const playing = shownPicture(editor).frames[playingFrame(editor).value ?? -1];
  return {
    picture: opacity === undefined ? drawn : withBlending(drawn, currentItem(editor).id, { opacity }),
    frameId: playing?.id ?? celInHand(editor).frameId,
  };
}

/** The stack that the drawing area shows. */
export function shownStack(editor: Editor, ghosts?: Ghosts): CompositeLayer[] {
  const { picture, frameId } = shownFrame(editor, triedPicture(editor) ?? drawnPicture(editor).value);
  const stack = stackOf(splitPicture(editor, picture, frameId), frameId);
  const isPlaying = playingFrame(editor).value !== undefined;
  return isPlaying ? stack : stack.toSpliced(ghosts?.depth ?? 0, 0, ...(ghosts?.stack ?? []));
}

/** The references that it shows among the layers of that stack. */
export function referencesAmong(editor: Editor, stack: readonly CompositeLayer[]): ShownReference[] {
  const { picture, frameId } = shownFrame(editor, shownPicture(editor));
  return shownReferences(picture, frameId, stack);
}
