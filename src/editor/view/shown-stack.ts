import { signal } from '@preact/signals-core';
import { alterLayer } from '../../document/layers.js';
import { stackOf, type CompositeLayer } from '../../render/composite.js';
import { field, preference, type Editor } from '../core/editor.js';
import { celInHand, shownPicture } from '../drawing/gesture.js';
import { joinPreview } from '../drawing/join-preview.js';
import { playingFrame } from './playback.js';

/** The current layer's opacity while its slider is held, before it becomes an undo step. */
export const triedOpacity = field(() => signal<number | undefined>(undefined));

export const showOnionSkin = preference('onion-skin', false);

/** The onion skin's layers, which go above `depth` layers of the current frame. */
export interface Ghosts {
  readonly stack: readonly CompositeLayer[];
  readonly depth: number;
}

/** The stack that the drawing area shows. */
export function shownStack(editor: Editor, ghosts?: Ghosts): CompositeLayer[] {
  const { layerId, frameId } = celInHand(editor);
  const opacity = triedOpacity(editor).value;
  const drawn = joinPreview(editor) ?? shownPicture(editor);
  const picture = opacity === undefined ? drawn : alterLayer(drawn, layerId, { opacity });
  const playing = playingFrame(editor).value;
  if (playing !== undefined) return stackOf(picture, picture.frames[playing]?.id ?? frameId);
  return stackOf(picture, frameId).toSpliced(ghosts?.depth ?? 0, 0, ...(ghosts?.stack ?? []));
}
