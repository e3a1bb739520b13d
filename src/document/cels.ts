import type { Surface } from '../pixels/surface.js';
import { detailedShare } from '../pixels/survey.js';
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

/** The cels that hold a surface. There are often far fewer of them than layers × frames. */
export const drawnCels = ({ surfaces }: Picture): CelAddress[] =>
  [...surfaces.keys()].flatMap((key) => {
    const ids = /^(\d+):(\d+)$/.exec(key);
    return ids ? { layerId: Number(ids[1]), frameId: Number(ids[2]) } : [];
  });

export const withoutCels = (picture: Picture, isRemoved: (address: CelAddress) => boolean): Picture =>
  withCels(
    picture,
    drawnCels(picture)
      .filter(isRemoved)
      .map((address) => [address, undefined]),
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
  checkWhole(copied);
  return copied;
}

/** Throws if the picture with its pixels passes a limit. Copies share memory only until it is reopened, so each counts. */
export function checkWhole(picture: Picture): void {
  const images = [...picture.surfaces.values()].reduce((sum, surface) => sum + detailedShare(surface), 0);
  checkLimits(picture, { images: Math.ceil(images) });
}
