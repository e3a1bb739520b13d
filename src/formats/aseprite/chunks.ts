import { TAG_DIRECTIONS, type SliceKey, type Tag } from '../../document/structure.js';
import { rgba, type Color } from '../../pixels/color.js';
import type { Point, Rect, Size } from '../../pixels/rect.js';
import type { ByteReader } from '../binary/byte-reader.js';
import { corrupt, unsupported } from '../format-error.js';
import { toBase64, type UserData } from './carried.js';
import { CEL_TYPE, LAYER_TYPE, SLICE_FLAG, TILESET_FLAG, USER_FLAG, type TILE_MASKS } from './codes.js';

// Each kind of chunk, as the file has it. Pixels stay packed.

const MOST_COLORS = 65_536;

/** What a chunk of user data may follow. */
export interface Annotated {
  userData?: UserData;
}

export interface AseLayer extends Annotated {
  readonly name: string;
  readonly flags: number;
  readonly isGroup: boolean;
  /** How many groups it is inside. */
  readonly level: number;
  readonly blend: number;
  readonly opacity: number;
  readonly tileset?: number;
  readonly uuid?: string;
}

export interface Bitmap extends Size {
  readonly compressed: boolean;
  readonly data: Uint8Array;
  /** Of a tilemap, whose pixels are 32-bit words. */
  readonly masks?: typeof TILE_MASKS;
}

export interface AseCel extends Point, Annotated {
  readonly layer: number;
  readonly opacity: number;
  readonly z: number;
  readonly content: Bitmap | { readonly linkedFrame: number };
  bounds?: string;
}

/** The tiles, one below the other. */
export interface AseTileset extends Bitmap, Annotated {
  readonly id: number;
  readonly name: string;
  readonly flags: number;
  readonly count: number;
  readonly tile: Size;
  readonly baseIndex: number;
  readonly origin?: string;
  readonly tiles: UserData[];
}

export type AseTag = Omit<Tag, 'id'> & Annotated;

export interface AseSlice extends Annotated {
  readonly name: string;
  readonly keys: readonly SliceKey[];
}

const readString = (chunk: ByteReader): string => new TextDecoder().decode(chunk.bytes(chunk.u16()));
const readPoint = (chunk: ByteReader): Point => ({ x: chunk.i32(), y: chunk.i32() });
const readRect = (chunk: ByteReader): Rect => ({
  ...readPoint(chunk),
  width: chunk.u32(),
  height: chunk.u32(),
});

/** A count may be anything, so the list grows only as items are really read. */
function readList<T>(count: number, read: () => T): T[] {
  const items: T[] = [];
  while (items.length < count) items.push(read());
  return items;
}

export function readLayer(chunk: ByteReader, hasUuid: boolean): AseLayer {
  const [flags, type, level, , , blend] = readList(6, () => chunk.u16());
  if (type > LAYER_TYPE.tilemap) throw unsupported(`Aseprite layer type ${type}`);
  return {
    flags,
    isGroup: type === LAYER_TYPE.group,
    level,
    blend,
    opacity: chunk.bytes(4)[0],
    name: readString(chunk),
    tileset: type === LAYER_TYPE.tilemap ? chunk.u32() : undefined,
    uuid: hasUuid && chunk.left >= 16 ? toBase64(chunk.bytes(16)) : undefined,
  };
}

export function readCel(chunk: ByteReader): AseCel {
  const place = { layer: chunk.u16(), x: chunk.i16(), y: chunk.i16(), opacity: chunk.u8() };
  const type = chunk.u16();
  if (type > CEL_TYPE.tilemap) throw corrupt('Aseprite', 'a cel is of an unknown type');
  const cel = { ...place, z: chunk.i16() };
  chunk.skip(5);
  if (type === CEL_TYPE.linked) return { ...cel, content: { linkedFrame: chunk.u16() } };
  const bitmap = { width: chunk.u16(), height: chunk.u16(), compressed: type !== CEL_TYPE.raw };
  if (type !== CEL_TYPE.tilemap) return { ...cel, content: { ...bitmap, data: chunk.bytes() } };
  const bits = chunk.u16();
  if (bits !== 32) throw unsupported(`An Aseprite tilemap of ${bits} bits a tile`);
  const masks = { index: chunk.u32(), x: chunk.u32(), y: chunk.u32(), diagonal: chunk.u32() };
  chunk.skip(10);
  return { ...cel, content: { ...bitmap, masks, data: chunk.bytes() } };
}

export function readTileset(chunk: ByteReader): AseTileset {
  const [id, flags, count] = [chunk.u32(), chunk.u32(), chunk.u32()];
  const tile = { width: chunk.u16(), height: chunk.u16() };
  if (tile.width * tile.height === 0) throw corrupt('Aseprite', 'its tiles have no size');
  if (!(flags & TILESET_FLAG.embedded)) throw unsupported('An Aseprite tileset that is kept in another file');
  const baseIndex = chunk.i16();
  chunk.skip(14);
  const name = readString(chunk);
  const origin = flags & TILESET_FLAG.external ? toBase64(chunk.bytes(8)) : undefined;
  const bitmap = {
    width: tile.width,
    height: count * tile.height,
    compressed: true,
    data: chunk.bytes(chunk.u32()),
  };
  return { ...bitmap, id, name, flags, count, tile, baseIndex, origin, tiles: [] };
}

export function readTags(chunk: ByteReader): AseTag[] {
  const count = chunk.u16();
  chunk.skip(8);
  return readList(count, () => {
    const [from, to, direction, repeat] = [chunk.u16(), chunk.u16(), chunk.u8(), chunk.u16()];
    const [r, g, b] = chunk.bytes(10).subarray(6);
    const name = readString(chunk);
    return {
      name,
      from,
      to,
      color: rgba(r, g, b),
      direction: TAG_DIRECTIONS[direction] ?? 'forward',
      repeat,
    };
  });
}

export function readSlice(chunk: ByteReader): AseSlice {
  const [count, flags] = [chunk.u32(), chunk.u32(), chunk.u32()];
  const name = readString(chunk);
  const keys = readList(count, () => {
    const key = { frame: chunk.u32(), ...readRect(chunk) };
    const center = flags & SLICE_FLAG.center ? readRect(chunk) : undefined;
    const pivot = flags & SLICE_FLAG.pivot ? readPoint(chunk) : undefined;
    // A key with no centre has zeros in its place, if another key has one.
    return {
      ...key,
      ...(center && Object.values(center).some(Boolean) && { center }),
      ...(pivot && { pivot }),
    };
  });
  return { name, keys };
}

export function readUserData(chunk: ByteReader): UserData {
  const flags = chunk.u32();
  const data: UserData = {};
  if (flags & USER_FLAG.text) data.text = readString(chunk);
  if (flags & USER_FLAG.color) data.color = chunk.u32();
  if (flags & USER_FLAG.properties) data.properties = toBase64(chunk.bytes());
  return data;
}

/** Applies a palette chunk to `palette`, and gives the names of its colours. */
export function readPalette(chunk: ByteReader, palette: Color[]): Record<number, string> {
  const [size, first, last] = [chunk.u32(), chunk.u32(), chunk.u32()];
  if (size > MOST_COLORS || last >= size) throw corrupt('Aseprite', 'its palette has an impossible size');
  chunk.skip(8);
  palette.length = size;
  const names: Record<number, string> = {};
  for (let index = first; index <= last; index++) {
    const isNamed = chunk.u16() & 1;
    palette[index] = chunk.u32();
    if (isNamed) names[index] = readString(chunk);
  }
  return names;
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
