import { signal } from '@preact/signals-core';
import { alterLayer } from '../document/layers.js';
import { sheetsOf, type Sheet } from '../render/composite.js';
import { headOf } from './actions.js';
import { field, type Editor } from './editor.js';
import { shownPicture } from './gesture.js';
import { onionSkin } from './onion-skin.js';
import { playingFrame } from './playback.js';

/** The current layer's opacity while its slider is held, before it becomes an undo step. */
export const triedOpacity = field(() => signal<number | undefined>(undefined));

/** The stack that the drawing area shows. */
export function shownSheets(editor: Editor): Sheet[] {
  const { layerId, frameId } = headOf(editor).focus;
  const opacity = triedOpacity(editor).value;
  const drawn = shownPicture(editor);
  const picture = opacity === undefined ? drawn : alterLayer(drawn, layerId, { opacity });
  const playing = playingFrame(editor).value;
  if (playing !== undefined) return sheetsOf(picture, picture.frames[playing]?.id ?? frameId);
  const { sheets, depth } = onionSkin(editor).value;
  return sheetsOf(picture, frameId).toSpliced(depth, 0, ...sheets);
}
