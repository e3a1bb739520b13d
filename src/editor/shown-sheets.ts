import { signal } from '@preact/signals-core';
import { alterLayer } from '../document/layers.js';
import { sheetsOf, type Sheet } from '../render/composite.js';
import { headOf } from './actions.js';
import { field, preference, type Editor } from './editor.js';
import { shownPicture } from './gesture.js';
import { playingFrame } from './playback.js';

/** The current layer's opacity while its slider is held, before it becomes an undo step. */
export const triedOpacity = field(() => signal<number | undefined>(undefined));

export const showOnionSkin = preference('onion-skin', false);

/** The onion skin's sheets, which go above `depth` sheets of the current frame. */
export interface Ghosts {
  readonly sheets: readonly Sheet[];
  readonly depth: number;
}

/** The stack that the drawing area shows. */
export function shownSheets(editor: Editor, ghosts?: Ghosts): Sheet[] {
  const { layerId, frameId } = headOf(editor).focus;
  const opacity = triedOpacity(editor).value;
  const drawn = shownPicture(editor);
  const picture = opacity === undefined ? drawn : alterLayer(drawn, layerId, { opacity });
  const playing = playingFrame(editor).value;
  if (playing !== undefined) return sheetsOf(picture, picture.frames[playing]?.id ?? frameId);
  return sheetsOf(picture, frameId).toSpliced(ghosts?.depth ?? 0, 0, ...(ghosts?.sheets ?? []));
}
