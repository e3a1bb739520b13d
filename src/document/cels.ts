import { TILE_AREA } from '../pixels/tile.js';
import type { Surface } from '../pixels/surface.js';
import { checkLimits } from './limits.js';
import { celKey, type CelAddress, type Layer, type Frame, type Picture } from './picture.js';

/** Every cel of these layers in these frames, drawn on or not. */
export const addressesOf = (layers: readonly Layer[], frames: readonly Frame[]): CelAddress[] =>
  frames.flatMap((frame) => layers.map((layer) => ({ layerId: layer.id, frameId: frame.id })));

/** Sets many cels at once; `undefined` empties one. */
export function withCels(
  picture: Picture,
  cels: Iterable<readonly [CelAddress, Surface | undefined]>,
): Picture {
  const surfaces = new Map(picture.surfaces);
  for (const [address, cel] of cels) {
    if (cel) surfaces.set(celKey(address), cel);
    else surfaces.delete(celKey(address));
  }
  return { ...picture, surfaces };
}

export const withoutCels = (picture: Picture, addresses: readonly CelAddress[]): Picture =>
  withCels(
    picture,
    addresses.map((address) => [address, undefined]),
  );

/** Gives each target the pixels of its source. Throws if the picture would pass a limit. */
export function copyCels(
  picture: Picture,
  targets: readonly CelAddress[],
  source: Partial<CelAddress>,
): Picture {
  const copied = withCels(
    picture,
    targets.map((target) => [target, picture.surfaces.get(celKey({ ...target, ...source }))]),
  );
  checkLimits(copied, { images: imagesIn(copied) });
  return copied;
}

/** How many full images the pixels fill once stored. Copies share memory only until the picture is reopened. */
function imagesIn({ width, height, surfaces }: Picture): number {
  let images = 0;
  for (const { rows } of surfaces.values()) {
    let tiles = 0;
    for (const row of rows) for (const tile of row) if (typeof tile !== 'number') tiles++;
    images += Math.min(1, (tiles * TILE_AREA) / (width * height));
  }
  return Math.ceil(images);
}
