import { TRANSPARENT, type Color } from '../pixels/color.js';
import type { Size } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { ancestorsOf, lockOf } from './layers/layer-tree.js';
import { checkLimits } from './checks/limits.js';
import { startingPalette } from './color/starting-palette.js';
import type { CelAddress, Frame, Layer, Structure, TreeItem } from './structure.js';

/** An immutable picture. Edits share whatever they do not touch. */
export interface Picture extends Structure {
  /** Images under `imageKeyOf` and `outsideKey`, tilesets, references, the selection and the `FLOATING` surfaces. A missing image is transparent. */
  readonly surfaces: ReadonlyMap<string, Surface>;
}

export const SELECTION = 'selection';

/** What lets floating pixels move on without loss: themselves, their shape, and what they cover on the canvas and off it. */
export const FLOATING = {
  pixels: 'floating',
  mask: 'floating-mask',
  under: 'under',
  beyond: 'under-outside',
} as const;

export const celKey = ({ layerId, frameId }: CelAddress): string => `${layerId}:${frameId}`;

/** The cel that a key names, if it names one. */
export function celAddressOf(key: string): CelAddress | undefined {
  const ids = /^(\d+):(\d+)$/.exec(key);
  return ids ? { layerId: Number(ids[1]), frameId: Number(ids[2]) } : undefined;
}

/** Where a cel's pixels are: under its own key, unless it is linked. */
export function imageKeyOf({ cels }: Structure, address: CelAddress): string {
  const key = celKey(address);
  return cels?.[key]?.image ?? key;
}

/** Whether a surface is the canvas-sized image of one cel or of linked ones. */
export const isImageKey = (key: string): boolean => /^(\d+:|link-)\d+$/.test(key);

/** Where an image's pixels beyond the canvas are. */
export const outsideKey = (imageKey: string): string => `outside-${imageKey}`;

export const newLayer = (id: number, name = `Layer ${id}`): Layer => ({
  id,
  name,
  visible: true,
  locked: false,
  opacity: 255,
  blend: 'normal',
});

export const newFrame = (id: number, ms = 100): Frame => ({ id, ms });

export function newPicture({ width, height }: Size, background: Color = TRANSPARENT): Picture {
  checkLimits({ width, height });
  const layers = [newLayer(1)];
  const blank: Picture = {
    width,
    height,
    layers,
    frames: [newFrame(1)],
    palette: startingPalette,
    surfaces: new Map(),
  };
  return background === TRANSPARENT
    ? blank
    : withCel(blank, firstCel(blank), solidSurface(blank, background));
}

export function structureOf(picture: Picture): Structure {
  const structure: Structure & { surfaces?: unknown } = { ...picture };
  delete structure.surfaces;
  return structure;
}

/** The top layer of the first frame, but for references: where work starts. */
export const firstCel = ({ layers, frames }: Structure): CelAddress => ({
  layerId: (layers.findLast(({ kind }) => kind !== 'reference') ?? layers[0]).id,
  frameId: frames[0].id,
});

/** `address`, with a layer or frame that the picture lacks replaced by one that it has. */
export function existingCel(picture: Structure, address: CelAddress): CelAddress {
  const hasLayer = picture.layers.some(({ id }) => id === address.layerId);
  const hasFrame = picture.frames.some(({ id }) => id === address.frameId);
  if (hasLayer && hasFrame) return address;
  const first = firstCel(picture);
  return { layerId: (hasLayer ? address : first).layerId, frameId: (hasFrame ? address : first).frameId };
}

export function layerOf({ layers }: Structure, { layerId }: CelAddress): Layer {
  const layer = layers.find(({ id }) => id === layerId);
  if (!layer) throw new RangeError(`The picture has no layer ${layerId}`);
  return layer;
}

/** Why the layer's pixels may not be changed, if they may not: it, or a group that holds it, is locked or hidden. */
export function layerRefusal(structure: Structure, layer: Layer): string | undefined {
  if (layer.kind === 'reference')
    return `The layer “${layer.name}” is a reference, with no pixels to change. Choose another layer.`;
  const named = (item: TreeItem): string => `The ${item === layer ? 'layer' : 'group'} “${item.name}”`;
  const locked = lockOf(structure, layer);
  if (locked) return `${named(locked)} is locked. Unlock it to change it.`;
  const hidden = [layer, ...ancestorsOf(structure, layer)].find(({ visible }) => !visible);
  return hidden && `${named(hidden)} is hidden. Show it to change it.`;
}

/** Sets one surface, or with `undefined` removes it. */
export function withSurface(picture: Picture, key: string, surface: Surface | undefined): Picture {
  if (picture.surfaces.get(key) === surface) return picture;
  const surfaces = new Map(picture.surfaces);
  if (surface) surfaces.set(key, surface);
  else surfaces.delete(key);
  return { ...picture, surfaces };
}

/** Undefined for an empty cel. */
export const drawnCel = (picture: Picture, address: CelAddress): Surface | undefined =>
  picture.surfaces.get(imageKeyOf(picture, address));

export const celOf = (picture: Picture, address: CelAddress): Surface =>
  drawnCel(picture, address) ?? solidSurface(picture);

export const withCel = (picture: Picture, address: CelAddress, cel: Surface): Picture =>
  withSurface(picture, imageKeyOf(picture, address), cel);

/** A picture-sized surface that is transparent except where selected. With none, tools reach everywhere. */
export const selectionOf = (picture: Picture): Surface | undefined => picture.surfaces.get(SELECTION);

/** Also lets go of floating pixels, which stay in their cel. */
export const withSelection = (picture: Picture, selection: Surface | undefined): Picture =>
  withSurface(withoutFloating(picture), SELECTION, selection);

export function withoutFloating(picture: Picture): Picture {
  const { floating, ...rest } = picture;
  if (!floating) return picture;
  const surfaces = new Map(picture.surfaces);
  for (const key of Object.values(FLOATING)) surfaces.delete(key);
  return { ...rest, surfaces };
}
