import { rgba, type Color } from '../../pixels/color.js';
import type { Point, Size } from '../../pixels/rect.js';
import type { ByteReader } from '../byte-reader.js';
import { corrupt, unsupported } from '../format-error.js';

const MOST_COLORS = 65_536;
const TILEMAP_LAYER = 2;

export interface AseLayer {
  readonly name: string;
  readonly visible: boolean;
  readonly editable: boolean;
  readonly isBackground: boolean;
  readonly isReference: boolean;
  readonly isGroup: boolean;
  /** How many groups it is inside. */
  readonly level: number;
  readonly blend: number;
  readonly opacity: number;
  readonly tileset?: number;
}

export interface Bitmap extends Size {
  readonly compressed: boolean;
  readonly data: Uint8Array;
}

/** A bitmap of 32-bit words, each a tile's number and flips under these masks. */
export interface Tilemap extends Bitmap {
  readonly masks: { id: number; flipX: number; flipY: number; transpose: number };
}

export interface AseCel extends Point {
  readonly layer: number;
  readonly opacity: number;
  readonly zIndex: number;
  readonly content: Bitmap | Tilemap | { readonly linkedFrame: number };
}

/** The tiles, one below the other. */
export interface Tileset extends Bitmap {
  readonly id: number;
  readonly tileHeight: number;
}

const readString = (chunk: ByteReader): string => new TextDecoder().decode(chunk.bytes(chunk.u16()));

export function readLayer(chunk: ByteReader): AseLayer {
  const [flags, type, level, , , blend] = Array.from({ length: 6 }, () => chunk.u16());
  if (type > TILEMAP_LAYER) throw unsupported(`Aseprite layer type ${type}`);
  return {
    visible: (flags & 1) > 0,
    editable: (flags & 2) > 0,
    isBackground: (flags & 8) > 0,
    isReference: (flags & 64) > 0,
    isGroup: type === 1,
    level,
    blend,
    opacity: chunk.bytes(4)[0],
    name: readString(chunk),
    tileset: type === TILEMAP_LAYER ? chunk.u32() : undefined,
  };
}

export function readCel(chunk: ByteReader): AseCel {
  const place = { layer: chunk.u16(), x: chunk.i16(), y: chunk.i16(), opacity: chunk.u8() };
  const type = ['raw', 'linked', 'compressed', 'tilemap'][chunk.u16()];
  if (!type) throw corrupt('Aseprite', 'a cel is of an unknown type');
  const cel = { ...place, zIndex: chunk.i16() };
  chunk.skip(5);
  if (type === 'linked') return { ...cel, content: { linkedFrame: chunk.u16() } };
  const bitmap = { width: chunk.u16(), height: chunk.u16(), compressed: type !== 'raw' };
  if (type !== 'tilemap') return { ...cel, content: { ...bitmap, data: chunk.bytes() } };
  const bits = chunk.u16();
  if (bits !== 32) throw unsupported(`An Aseprite tilemap of ${bits} bits a tile`);
  const masks = { id: chunk.u32(), flipX: chunk.u32(), flipY: chunk.u32(), transpose: chunk.u32() };
  chunk.skip(10);
  return { ...cel, content: { ...bitmap, masks, data: chunk.bytes() } };
}

export function readTileset(chunk: ByteReader): Tileset {
  const [id, flags, count] = [chunk.u32(), chunk.u32(), chunk.u32()];
  const [width, tileHeight] = [chunk.u16(), chunk.u16()];
  if (width * tileHeight === 0) throw corrupt('Aseprite', 'its tiles have no size');
  if (!(flags & 2)) throw unsupported('An Aseprite tileset that is kept in another file');
  chunk.skip(16);
  readString(chunk);
  if (flags & 1) chunk.skip(8);
  return {
    id,
    width,
    height: count * tileHeight,
    tileHeight,
    compressed: true,
    data: chunk.bytes(chunk.u32()),
  };
}

/** Applies a palette chunk to `palette`. */
export function readPalette(chunk: ByteReader, palette: Color[]): void {
  const [size, first, last] = [chunk.u32(), chunk.u32(), chunk.u32()];
  if (size > MOST_COLORS || last >= size) throw corrupt('Aseprite', 'its palette has an impossible size');
  chunk.skip(8);
  palette.length = size;
  for (let index = first; index <= last; index++) {
    const isNamed = chunk.u16() & 1;
    palette[index] = rgba(chunk.u8(), chunk.u8(), chunk.u8(), chunk.u8());
    if (isNamed) readString(chunk);
  }
}

/** The two older palette chunks, whose channels go up to `full`. */
export function readOldPalette(chunk: ByteReader, palette: Color[], full: 63 | 255): void {
  const channel = (): number => Math.round(((chunk.u8() & full) * 255) / full);
  for (let packets = chunk.u16(), index = 0; packets > 0; packets--) {
    index += chunk.u8();
    const end = index + (chunk.u8() || 256);
    if (end > MOST_COLORS) throw corrupt('Aseprite', 'its palette has an impossible size');
    while (index < end) palette[index++] = rgba(channel(), channel(), channel());
  }
}
