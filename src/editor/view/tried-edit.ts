import { computed, signal } from '@preact/signals-core';
import { indexOfId } from '../../document/lists.js';
import { FLOATING, imageKeyOf, SELECTION, withoutFloating, type Picture } from '../../document/picture.js';
import type { TileEdits } from '../../document/tiles/absorb.js';
import { agreeOnTiles } from '../../document/tiles/tiles-agreement.js';
import { tilesetKey } from '../../document/tiles/tileset.js';
import type { Snapshot } from '../../history/change.js';
import { sameSize } from '../../pixels/rect.js';
import type { Surface } from '../../pixels/surface.js';
import { asWork, type MaybeWork, type Work } from '../../pixels/work.js';
import { headOf } from '../core/actions.js';
import { ScreenWork } from '../core/screen-work.js';
import { field, type Editor } from '../core/editor.js';
import { tileEdits } from '../core/consequences.js';
import { shownPicture } from '../drawing/gesture.js';
import { playingFrame } from './playback.js';

/** An edit that is shown before it is made. It is given only the frame on the canvas, so that it costs one frame. */
export type Trial = (snapshot: Snapshot) => MaybeWork<Picture>;

/** What the canvas shows the effect of, until it is set to undefined. It makes no undo step and is not stored. */
export const triedEdit = field(() => signal<Trial | undefined>(undefined));

function frameAlone(picture: Picture, frameId: number): Picture {
  const keys = [SELECTION, ...picture.layers.map(({ id }) => imageKeyOf(picture, { layerId: id, frameId }))];
  keys.push(...(picture.tilesets ?? []).map(({ id }) => tilesetKey(id)));
  keys.push(...Object.values(FLOATING));
  const surfaces = new Map<string, Surface>();
  for (const key of keys) {
    const surface = picture.surfaces.get(key);
    if (surface) surfaces.set(key, surface);
  }
  const alone = { ...picture, frames: [picture.frames[indexOfId(picture.frames, frameId)]], surfaces };
  return picture.floating?.cel.frameId === frameId ? alone : withoutFloating(alone);
}

/** An edit that fails shows nothing. It will say why when it is made. */
function* attempt(trial: Trial, snapshot: Snapshot, edits: TileEdits): Work<Picture> {
  try {
    const { picture } = snapshot;
    return yield* agreeOnTiles(picture, yield* asWork(trial(snapshot)), {
      edits,
      frameId: picture.frames[0].id,
    });
  } catch {
    return snapshot.picture;
  }
}

const state = field((editor) => {
  let latest: ScreenWork<Picture> | undefined;
  let shown: Picture | undefined;
  const running = computed(() => {
    latest?.stop();
    const trial = triedEdit(editor).value;
    if (!trial) return (latest = shown = undefined);
    const [picture, { focus }] = [shownPicture(editor), headOf(editor)];
    const frameId = picture.frames[playingFrame(editor).value ?? -1]?.id ?? focus.frameId;
    if (shown?.frames[0].id !== frameId || !sameSize(shown, picture)) shown = undefined;
    const snapshot = { picture: frameAlone(picture, frameId), focus };
    return (latest = new ScreenWork(attempt(trial, snapshot, tileEdits(editor).value), picture));
  });
  // While a long one is being worked out, the one before it shows.
  return computed(() => running.value && (shown = running.value.result.value ?? shown));
});

/** The frame on the canvas as the tried edit would leave it, in a picture of that one frame. */
export const triedPicture = (editor: Editor): Picture | undefined => state(editor).value;
