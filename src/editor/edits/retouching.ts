import { addressesOf } from '../../document/cels.js';
import { imageKeyOf, layerOf, SELECTION } from '../../document/picture.js';
import { reframePicture } from '../../document/reshape.js';
import { retouchCels, type Retouch } from '../../document/retouch.js';
import { selectionBounds } from '../../document/selection-shape.js';
import type { CelAddress } from '../../document/structure.js';
import type { Snapshot } from '../../history/change.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, clamp, sameSize } from '../../pixels/rect.js';
import { finish } from '../../pixels/work.js';
import { flatten } from '../../render/composite.js';
import { paintRefusal } from '../drawing/gesture.js';

export type Scope = 'picture' | 'layer' | 'frame' | 'cel';

/** Locked layers are left out. Throws if that leaves none, or if the one layer asked for is hidden. */
export function celsInScope({ picture, focus }: Snapshot, scope: Scope): CelAddress[] {
  const oneLayer = scope === 'layer' || scope === 'cel';
  const layers = (oneLayer ? [layerOf(picture, focus)] : picture.layers).filter(({ locked }) => !locked);
  const refusal = (oneLayer || layers.length === 0) && paintRefusal({ picture, focus });
  if (refusal) throw new Error(refusal);
  const oneFrame = scope === 'frame' || scope === 'cel';
  return addressesOf(
    layers,
    oneFrame ? picture.frames.filter(({ id }) => id === focus.frameId) : picture.frames,
  );
}

const PREVIEW_SIDE = 192;

/** The current frame as the retouch would leave it. Of a large picture it takes the middle, or the selection's. */
export function retouchPreview(
  { picture, focus: { frameId } }: Snapshot,
  cels: readonly CelAddress[],
  retouch: Retouch,
): { image: FrameBuffer; whole: boolean } {
  const keys = new Set([
    SELECTION,
    ...picture.layers.map(({ id }) => imageKeyOf(picture, { layerId: id, frameId })),
  ]);
  const frame = { ...picture, surfaces: new Map([...picture.surfaces].filter(([key]) => keys.has(key))) };
  const box = selectionBounds(frame) ?? boundsOf(picture);
  const [width, height] = [picture.width, picture.height].map((side) => Math.min(side, PREVIEW_SIDE));
  const x = clamp(box.x + Math.floor((box.width - width) / 2), 0, picture.width - width);
  const y = clamp(box.y + Math.floor((box.height - height) / 2), 0, picture.height - height);
  const part = finish(reframePicture(frame, { x, y, width, height }));
  const shown = cels.filter((cel) => cel.frameId === frameId);
  return {
    image: flatten(finish(retouchCels(part, shown, retouch)), frameId),
    whole: sameSize(part, picture),
  };
}
