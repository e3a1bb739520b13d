import { TRANSPARENT } from '../../pixels/color.js';
import {
  alterCels,
  alterEntry,
  copyCelPairs,
  linkCels,
  unlinkCels,
  withoutCels,
  type CelPair,
} from './cels.js';
import { celKey, imageKeyOf, type Picture } from '../picture.js';
import { celsIn, framesIn, layersIn, type CelRange } from './range.js';
import type { CelAddress, CelInfo, Layer } from '../structure.js';

type CelTable = NonNullable<Picture['cels']>;

const userCounts = new WeakMap<CelTable, Map<string, number>>();

function usersOf(cels: CelTable): Map<string, number> {
  let counts = userCounts.get(cels);
  if (counts) return counts;
  userCounts.set(cels, (counts = new Map()));
  for (const { image } of Object.values(cels)) if (image) counts.set(image, (counts.get(image) ?? 0) + 1);
  return counts;
}

/** A cel that was wiped clean is empty, and so a link that no other cel shares any more is no link. */
export function celState(picture: Picture, address: CelAddress): 'empty' | 'painted' | 'linked' {
  const key = imageKeyOf(picture, address);
  if (picture.cels && (usersOf(picture.cels).get(key) ?? 0) > 1) return 'linked';
  const isDrawn = picture.surfaces.get(key)?.rows.some((tiles) => tiles.some((tile) => tile !== TRANSPARENT));
  const { outside, source } = picture.images?.[key] ?? {};
  return isDrawn || outside || source?.kind === 'shapes' ? 'painted' : 'empty';
}

export function clearCels(picture: Picture, cels: readonly CelAddress[]): Picture {
  const keys = new Set(cels.map(celKey));
  return withoutCels(picture, (cel) => keys.has(celKey(cel)));
}

/** In each layer, makes the range's cels share the image of the first that is not empty. */
export function linkRange(picture: Picture, range: CelRange): Picture {
  const frames = framesIn(picture, range);
  return layersIn(picture, range).reduce((result, { id: layerId }) => {
    const cels = frames.map(({ id }) => ({ layerId, frameId: id }));
    const first = cels.find((cel) => celState(picture, cel) !== 'empty');
    return first ? linkCels(result, [first, ...cels]) : result;
  }, picture);
}

export const linkedCelsIn = (picture: Picture, range: CelRange): CelAddress[] =>
  picture.cels ? celsIn(picture, range).filter((cel) => celState(picture, cel) === 'linked') : [];

export const unlinkRange = (picture: Picture, range: CelRange): Picture =>
  unlinkCels(picture, linkedCelsIn(picture, range));

/** Reverses the cels of each layer, and leaves the frames as they are. */
export function reverseCels(picture: Picture, range: CelRange): Picture {
  const frames = framesIn(picture, range);
  const pairs = layersIn(picture, range).flatMap(({ id: layerId }) =>
    frames.map(({ id }, at) => ({
      from: { layerId, frameId: id },
      to: { layerId, frameId: frames[frames.length - 1 - at].id },
    })),
  );
  return copyCelPairs(picture, pairs, true);
}

/** Sets what is given, on the cels that are not empty. The usual values are not stored. */
export function withCelSettings(
  picture: Picture,
  cels: readonly CelAddress[],
  { opacity, z }: Pick<CelInfo, 'opacity' | 'z'>,
): Picture {
  const altered = {
    ...(opacity !== undefined && { opacity: opacity === 255 ? undefined : opacity }),
    ...(z !== undefined && { z: z || undefined }),
  };
  return alterCels(picture, (tables) => {
    for (const cel of cels)
      if (celState(picture, cel) !== 'empty') alterEntry(tables.cels, celKey(cel), altered);
  });
}

/** By how many layers up, and how many frames later. */
export interface CelShift {
  readonly layers: number;
  readonly frames: number;
}

function stepsWithin<T>(all: readonly T[], some: readonly T[], by: number): number {
  if (some.length === 0) return 0;
  return (
    Math.max(-all.indexOf(some[0]), Math.min(by, all.length - 1 - all.indexOf(some[some.length - 1]))) || 0
  );
}

/** Each of `some` with the one of `all` that is `by` further on, or as far as they all can go. */
function shifted<T>(all: readonly T[], some: readonly T[], by: number): (readonly [T, T])[] {
  const [steps, chosen] = [stepsWithin(all, some, by), new Set(some)];
  return all.flatMap((item, at) => (chosen.has(item) ? [[item, all[at + steps]] as const] : []));
}

/** Where the range's cels land. They stop at the ends of the timeline. */
export const shiftedRange = (picture: Picture, range: CelRange, by: CelShift): Required<CelRange> => ({
  itemIds: shifted(picture.layers, layersIn(picture, range), by.layers).map(([, { id }]) => id),
  frameIds: shifted(picture.frames, framesIn(picture, range), by.frames).map(([, { id }]) => id),
});

const holdsTheSame = (a: Layer, b: Layer): boolean => a.kind === b.kind && a.tileset === b.tileset;

/** Moves or copies cels over others. Shapes and tiles that land on an ordinary layer become pixels. */
export function shiftCels(picture: Picture, range: CelRange, by: CelShift, copy: boolean): Picture {
  const layers = shifted(picture.layers, layersIn(picture, range), by.layers);
  const frames = shifted(picture.frames, framesIn(picture, range), by.frames);
  const misfit = layers.find(([from, to]) => to.kind && !holdsTheSame(from, to));
  if (misfit)
    throw new RangeError(`The layer “${misfit[1].name}” cannot take the cels of “${misfit[0].name}”.`);
  const pairsOf = (some: typeof layers): CelPair[] =>
    some.flatMap(([from, to]) =>
      frames.map(([before, after]) => ({
        from: { layerId: from.id, frameId: before.id },
        to: { layerId: to.id, frameId: after.id },
      })),
    );
  const pairs = pairsOf(layers);
  const landed = new Set(pairs.map(({ to }) => celKey(to)));
  const copied = copyCelPairs(picture, pairs, !copy);
  const plain = alterCels(copied, ({ images }) => {
    for (const { to } of pairsOf(layers.filter(([from, to]) => !holdsTheSame(from, to))))
      alterEntry(images, imageKeyOf(copied, to), { source: undefined });
  });
  const left = copy ? [] : pairs.flatMap(({ from }) => (landed.has(celKey(from)) ? [] : from));
  return clearCels(plain, left);
}
