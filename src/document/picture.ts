import type { BlendMode } from '../pixels/blend.js';
import { TRANSPARENT, type Color } from '../pixels/color.js';
import type { Rect, Size } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { checkLimits } from './limits.js';
import { startingPalette } from './starting-palette.js';

export interface Layer {
  readonly id: number;
  readonly name: string;
  readonly visible: boolean;
  readonly locked: boolean;
  /** From 0 to 255. */
  readonly opacity: number;
  readonly blend: BlendMode;
}

export interface Frame {
  readonly id: number;
  readonly ms: number;
}

/** Where lifted or pasted pixels hover: scaled to this box, then turned about its middle. */
export interface Floating extends Rect {
  /** The cel that they are stamped into. */
  readonly cel: CelAddress;
  /** Clockwise, in degrees. */
  readonly angle: number;
}

/** All of a picture but its pixels. It is plain JSON, which history and storage keep field by field. */
export interface Structure extends Size {
  /** Bottom first. Never empty. */
  readonly layers: readonly Layer[];
  /** Never empty. */
  readonly frames: readonly Frame[];
  readonly palette: readonly Color[];
  readonly floating?: Floating;
}

/** An immutable picture. Edits share whatever they do not touch. */
export interface Picture extends Structure {
  /** The cels, under `celKey`, the selection and the `FLOATING` surfaces. A missing cel is transparent. */
  readonly surfaces: ReadonlyMap<string, Surface>;
}

/** Names a cel: one layer of one frame. */
export interface CelAddress {
  readonly layerId: number;
  readonly frameId: number;
}

export const SELECTION = 'selection';

/** What lets floating pixels move on without loss: themselves, their shape, and what they cover. */
export const FLOATING = { pixels: 'floating', mask: 'floating-mask', under: 'under' } as const;

export const celKey = ({ layerId, frameId }: CelAddress): string => `${layerId}:${frameId}`;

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

/** The top layer of the first frame: where work starts. */
export const firstCel = ({ layers, frames }: Structure): CelAddress => ({
  layerId: layers[layers.length - 1].id,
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

/** Why the layer's pixels may not be changed, if they may not. */
export function layerRefusal({ name, visible, locked }: Layer): string | undefined {
  if (locked) return `The layer “${name}” is locked. Unlock it to change it.`;
  return visible ? undefined : `The layer “${name}” is hidden. Show it to change it.`;
}

/** Sets one surface, or with `undefined` removes it. */
export function withSurface(picture: Picture, key: string, surface: Surface | undefined): Picture {
  if (picture.surfaces.get(key) === surface) return picture;
  const surfaces = new Map(picture.surfaces);
  if (surface) surfaces.set(key, surface);
  else surfaces.delete(key);
  return { ...picture, surfaces };
}

export const celOf = (picture: Picture, address: CelAddress): Surface =>
  picture.surfaces.get(celKey(address)) ?? solidSurface(picture);

export const withCel = (picture: Picture, address: CelAddress, cel: Surface): Picture =>
  withSurface(picture, celKey(address), cel);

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
