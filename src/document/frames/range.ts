import { addressesOf } from './cels.js';
import { ancestorsOf } from '../layers/layer-tree.js';
import type { CelAddress, Frame, Layer, Structure } from '../structure.js';

/** Cels chosen in the timeline. Without `itemIds` they are whole frames, and without `frameIds` whole layers. */
export interface CelRange {
  /** Of layers and groups. A group stands for all that it holds. */
  readonly itemIds?: readonly number[];
  readonly frameIds?: readonly number[];
}

export const rangeOfCel = ({ layerId, frameId }: CelAddress): CelRange => ({
  itemIds: [layerId],
  frameIds: [frameId],
});

/** Bottom first. */
export function layersIn(structure: Structure, { itemIds }: CelRange): readonly Layer[] {
  if (!itemIds) return structure.layers;
  const ids = new Set(itemIds);
  return structure.layers.filter((layer) =>
    [layer, ...ancestorsOf(structure, layer)].some(({ id }) => ids.has(id)),
  );
}

/** In the picture's order. */
export function framesIn({ frames }: Structure, { frameIds }: CelRange): readonly Frame[] {
  const ids = new Set(frameIds);
  return frameIds ? frames.filter(({ id }) => ids.has(id)) : frames;
}

export const celsIn = (structure: Structure, range: CelRange): CelAddress[] =>
  addressesOf(layersIn(structure, range), framesIn(structure, range));
