import type { Surface } from '../../pixels/surface.js';
import { checkLimits } from '../checks/limits.js';
import { nextId } from '../lists.js';
import { celAddressOf, celKey, imageKeyOf, isImageKey, outsideKey, type Picture } from '../picture.js';
import type { CelAddress, CelInfo, Frame, ImageInfo, Layer } from '../structure.js';
import { checkMemory, memoryOf } from '../tile-pool.js';

/** Every cel of these layers in these frames, drawn on or not. */
export const addressesOf = (layers: readonly Layer[], frames: readonly Frame[]): CelAddress[] =>
  frames.flatMap((frame) => layers.map((layer) => ({ layerId: layer.id, frameId: frame.id })));

/** The cels that have pixels or are linked. There are often far fewer of them than layers × frames. */
export function drawnCels({ surfaces, cels = {} }: Picture): CelAddress[] {
  const linked = Object.keys(cels).filter((key) => cels[key].image);
  return [...surfaces.keys(), ...linked].flatMap((key) => celAddressOf(key) ?? []);
}

/** Sets the pixels of many cels at once, and so of those linked to them. */
export function withCels(picture: Picture, cels: Iterable<readonly [CelAddress, Surface]>): Picture {
  const surfaces = new Map(picture.surfaces);
  for (const [address, cel] of cels) surfaces.set(imageKeyOf(picture, address), cel);
  return { ...picture, surfaces };
}

/** A picture's cels and images, copied so that many can be altered for the cost of one. */
export interface CelTables {
  readonly surfaces: Map<string, Surface>;
  readonly cels: Record<string, CelInfo>;
  readonly images: Record<string, ImageInfo>;
}

/** Sets fields of an entry. Those given as undefined go, and so does an entry with none. */
export function alterEntry<T extends object>(
  record: Record<string, T>,
  key: string,
  altered: Partial<T>,
): void {
  const fields = Object.entries({ ...record[key], ...altered }).filter(([, value]) => value !== undefined);
  if (fields.length > 0) record[key] = Object.fromEntries(fields) as T;
  else delete record[key];
}

/** The picture as `alter` leaves its tables, without the shared images that no cel uses any more. */
export function alterCels(picture: Picture, alter: (tables: CelTables) => void): Picture {
  const { cels: oldCels, images: oldImages, ...rest } = picture;
  const tables = { surfaces: new Map(picture.surfaces), cels: { ...oldCels }, images: { ...oldImages } };
  alter(tables);
  const { surfaces, cels, images } = tables;
  const used = new Set(Object.values(cels).map(({ image }) => image));
  for (const { image } of Object.values(oldCels ?? {}))
    if (image && !used.has(image)) dropImage(tables, image);
  const hasAny = (record: object): boolean => Object.keys(record).length > 0;
  return { ...rest, surfaces, ...(hasAny(cels) && { cels }), ...(hasAny(images) && { images }) };
}

export const withImageInfo = (picture: Picture, key: string, altered: ImageInfo): Picture =>
  alterCels(picture, ({ images }) => alterEntry(images, key, altered));

function dropImage({ surfaces, images }: CelTables, key: string): void {
  surfaces.delete(key);
  surfaces.delete(outsideKey(key));
  delete images[key];
}

/** Makes the image `to` all that the picture's image `from` is. */
function copyImage(picture: Picture, from: string, tables: CelTables, to: string): void {
  dropImage(tables, to);
  for (const keyOf of [String, outsideKey]) {
    const surface = picture.surfaces.get(keyOf(from));
    if (surface) tables.surfaces.set(keyOf(to), surface);
  }
  if (picture.images?.[from]) tables.images[to] = picture.images[from];
}

/** Empties cels. Those that were linked to them keep their pixels. */
export const withoutCels = (picture: Picture, isRemoved: (address: CelAddress) => boolean): Picture =>
  alterCels(picture, (tables) => {
    for (const key of [...picture.surfaces.keys(), ...Object.keys({ ...picture.cels, ...picture.images })]) {
      const address = celAddressOf(key);
      if (!address || !isRemoved(address)) continue;
      dropImage(tables, key);
      delete tables.cels[key];
    }
  });

export interface CelPair {
  readonly from: CelAddress;
  readonly to: CelAddress;
}

/** The shared images that more than one of these cels has. */
function linksAmong({ cels = {} }: Picture, addresses: readonly CelAddress[]): Set<string> {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const key of new Set(addresses.map(celKey))) {
    const image = cels[key]?.image;
    if (image) (seen.has(image) ? shared : seen).add(image);
  }
  return shared;
}

/**
 * Makes each `to` what its `from` was. Copies of cels that are linked to each other are linked to each other too,
 * but not to the originals, unless `staysLinked` and they are in the same layer. Throws if the picture would pass a limit.
 */
export function copyCelPairs(picture: Picture, pairs: readonly CelPair[], staysLinked = false): Picture {
  let id = nextId(picture);
  const links = new Map<string, string>();
  const shared = linksAmong(
    picture,
    pairs.map(({ from }) => from),
  );
  function imageFor(image: string | undefined, { from, to }: CelPair): string | undefined {
    if (!image || (staysLinked && from.layerId === to.layerId)) return image;
    if (shared.has(image) && !links.has(image)) links.set(image, linkKey(id++));
    return links.get(image);
  }
  const copied = alterCels(picture, (tables) => {
    for (const pair of pairs) {
      const [from, to] = [celKey(pair.from), celKey(pair.to)];
      if (from === to) continue;
      const info = picture.cels?.[from];
      const image = imageFor(info?.image, pair);
      dropImage(tables, to);
      copyImage(picture, info?.image ?? from, tables, image ?? to);
      delete tables.cels[to];
      if (info) alterEntry(tables.cels, to, { ...info, image });
    }
  });
  checkWhole(copied);
  return links.size > 0 ? { ...copied, nextId: id } : copied;
}

/** Makes each target a copy of its source, the cel of the layer or frame that `source` names. */
export const copyCels = (
  picture: Picture,
  targets: readonly CelAddress[],
  source: Partial<CelAddress>,
): Picture =>
  copyCelPairs(
    picture,
    targets.map((to) => ({ from: { ...to, ...source }, to })),
  );

/** The key of an image that cels share. `id` is from `nextId`, which must then be set past it. */
export const linkKey = (id: number): string => `link-${id}`;

/** Makes the other cels share the image of the first. */
export function linkCels(picture: Picture, addresses: readonly CelAddress[]): Picture {
  const [first, id] = [imageKeyOf(picture, addresses[0]), nextId(picture)];
  const image = celAddressOf(first) ? linkKey(id) : first;
  const linked = alterCels(picture, (tables) => {
    copyImage(picture, first, tables, image);
    for (const key of addresses.map(celKey)) {
      dropImage(tables, key);
      alterEntry(tables.cels, key, { image });
    }
  });
  return image === first ? linked : { ...linked, nextId: id + 1 };
}

/** Gives each cel a copy of its own. */
export const unlinkCels = (picture: Picture, addresses: readonly CelAddress[]): Picture =>
  alterCels(picture, (tables) => {
    for (const address of addresses) {
      copyImage(picture, imageKeyOf(picture, address), tables, celKey(address));
      alterEntry(tables.cels, celKey(address), { image: undefined });
    }
  });

/** The key of every image that has pixels. */
export const imageKeys = ({ surfaces }: Picture): string[] => [...surfaces.keys()].filter(isImageKey);

/** Throws if the picture with its pixels passes a limit. */
export function checkWhole(picture: Picture): void {
  checkLimits(picture);
  checkMemory(memoryOf(picture.surfaces.values()));
}
