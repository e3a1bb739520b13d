import { TAG_DIRECTIONS, type Slice, type Tag } from '../../document/structure.js';
import { MOST_REPEATS } from '../../document/frames/tags.js';
import { alpha, blue, green, red, withAlpha, type Color } from '../../pixels/color.js';
import type { Rect } from '../../pixels/rect.js';
import { ByteWriter } from '../binary/byte-writer.js';
import { carriedBy, fromBase64, type Carried, type UserData } from './carried.js';
import { CHUNK, SLICE_FLAG, USER_FLAG } from './codes.js';

export interface Chunk {
  readonly type: number;
  readonly body: Uint8Array;
}

export function chunk(type: number, write: (body: ByteWriter) => unknown): Chunk {
  const body = new ByteWriter();
  write(body);
  return { type, body: body.finish() };
}

const LONGEST_STRING = 65_535;

/** With its length before it. */
export function stringBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.min(LONGEST_STRING, 3 * text.length));
  const { written } = new TextEncoder().encodeInto(text, bytes);
  return new ByteWriter().u16(written).bytes(bytes.subarray(0, written)).finish();
}

export const carriedChunks = ({ chunks = [] }: Carried): Chunk[] =>
  chunks.map(({ type, body }) => ({ type, body: fromBase64(body) }));

/** One chunk, or with no data none. */
export function userDataChunks(data: UserData | undefined): Chunk[] {
  if (!data) return [];
  const { text, color, properties } = data;
  const flag = (field: keyof UserData): number => (data[field] === undefined ? 0 : USER_FLAG[field]);
  return [
    chunk(CHUNK.userData, (body) => {
      body.u32(flag('text') | flag('color') | flag('properties'));
      if (text !== undefined) body.bytes(stringBytes(text));
      if (color !== undefined) body.u32(color);
      if (properties !== undefined) body.bytes(fromBase64(properties));
    }),
  ];
}

/** Some readers know only the old chunk, so it follows wherever it can hold that many colours. */
export function paletteChunks(palette: readonly Color[], { colorNames = {} }: Carried): Chunk[] {
  if (palette.length === 0) return [];
  const current = chunk(CHUNK.palette, (body) => {
    body.u32(palette.length, 0, palette.length - 1).zeros(8);
    palette.forEach((color, index) => {
      const name: string | undefined = colorNames[index];
      body.u16(name === undefined ? 0 : 1).u32(color);
      if (name !== undefined) body.bytes(stringBytes(name));
    });
  });
  if (palette.length > 256) return [current];
  const channels = palette.flatMap((color) => [red(color), green(color), blue(color)]);
  return [current, chunk(CHUNK.oldPalette, (body) => body.u16(1).u8(0, palette.length).bytes(channels))];
}

/** If any tag needs user data, each gets a chunk of it, since they are matched by their order. */
export function tagChunks(tags: readonly Tag[]): Chunk[] {
  if (tags.length === 0) return [];
  const list = chunk(CHUNK.tags, (body) => {
    body.u16(tags.length).zeros(8);
    for (const { from, to, direction, repeat, color, name } of tags) {
      body.u16(from, to).u8(TAG_DIRECTIONS.indexOf(direction)).u16(Math.min(repeat, MOST_REPEATS));
      body.zeros(6).u32(withAlpha(color, 0)).bytes(stringBytes(name));
    }
  });
  const data = tags.map((tag): UserData | undefined => {
    const { userData } = carriedBy(tag);
    return userData?.color === undefined && alpha(tag.color) === 255
      ? userData
      : { ...userData, color: tag.color };
  });
  const each = tags.flatMap(({ color }, index) => userDataChunks(data[index] ?? { color }));
  return data.some(Boolean) ? [list, ...each] : [list];
}

const fieldsOf = ({ x = 0, y = 0, width = 0, height = 0 }: Partial<Rect> = {}): number[] => [
  x,
  y,
  width,
  height,
];

export function sliceChunks(slice: Slice): Chunk[] {
  const { name, color, keys } = slice;
  const [hasCenter, hasPivot] = [keys.some(({ center }) => center), keys.some(({ pivot }) => pivot)];
  const own = chunk(CHUNK.slice, (body) => {
    body.u32(keys.length, (hasCenter ? SLICE_FLAG.center : 0) | (hasPivot ? SLICE_FLAG.pivot : 0), 0);
    body.bytes(stringBytes(name));
    for (const key of keys) {
      body.u32(key.frame, ...fieldsOf(key));
      if (hasCenter) body.u32(...fieldsOf(key.center));
      if (hasPivot) body.u32(key.pivot?.x ?? 0, key.pivot?.y ?? 0);
    }
  });
  const { userData } = carriedBy(slice);
  return [own, ...userDataChunks(color === undefined ? userData : { ...userData, color })];
}
