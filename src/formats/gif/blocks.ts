import { checkLimits, LIMITS } from '../../document/checks/limits.js';
import { rgba, type Color } from '../../pixels/color.js';
import type { Rect, Size } from '../../pixels/rect.js';
import { ByteReader, hasText } from '../binary/byte-reader.js';
import { corrupt, truncated } from '../format-error.js';
import type { FileReport } from '../report.js';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const PLAIN_TEXT = 0x01;
const GRAPHIC_CONTROL = 0xf9;
const APPLICATION = 0xff;

/** What becomes of a frame's area before the next is drawn. Any other value leaves it. */
export const CLEAR_AREA = 2;
export const RESTORE_AREA = 3;

interface Control {
  readonly disposal: number;
  readonly centiseconds: number;
  /** −1 for none. */
  readonly transparentIndex: number;
}

export interface GifFrame extends Control {
  readonly area: Rect;
  readonly interlaced: boolean;
  /** Its own colour table, or else the file's, as stored. */
  readonly table: Uint8Array;
  readonly indexBits: number;
  /** The compressed pixels, still in their sub-blocks. */
  readonly blocks: Uint8Array;
}

const NO_CONTROL: Control = { disposal: 0, centiseconds: 0, transparentIndex: -1 };

const readTable = (reader: ByteReader, flags: number): Uint8Array | undefined =>
  flags & 0x80 ? reader.bytes(3 * (2 << (flags & 7))) : undefined;

export const tableColors = (table: Uint8Array): Color[] =>
  Array.from({ length: table.length / 3 }, (_, i) => rgba(table[3 * i], table[3 * i + 1], table[3 * i + 2]));

function readBlocks(reader: ByteReader): Uint8Array {
  const start = reader.at;
  for (let size = reader.u8(); size > 0; size = reader.u8()) reader.skip(size);
  const length = reader.at - start;
  reader.at = start;
  return reader.bytes(length);
}

/** The data of sub-blocks, without their lengths. */
export function joinBlocks(blocks: Uint8Array): Uint8Array {
  const data = new Uint8Array(blocks.length);
  let size = 0;
  for (let at = 0; blocks[at] > 0; size += blocks[at], at += blocks[at] + 1) {
    data.set(blocks.subarray(at + 1, at + 1 + blocks[at]), size);
  }
  return data.subarray(0, size);
}

function readControl(blocks: Uint8Array): Control {
  const [size, flags, low, high, index] = blocks;
  if (size < 4) throw corrupt('GIF', "a frame's control block is too short");
  return {
    disposal: (flags >> 2) & 7,
    centiseconds: low | (high << 8),
    transparentIndex: flags & 1 ? index : -1,
  };
}

/** How many times an application block has the file play, if it says. It counts the plays after the first. */
function playsIn(blocks: Uint8Array): number | undefined {
  if (!['NETSCAPE2.0', 'ANIMEXTS1.0'].some((name) => hasText(blocks, `\x0b${name}\x03\x01`)))
    return undefined;
  const loops = blocks[14] | (blocks[15] << 8);
  return loops && loops + 1;
}

export interface Gif {
  readonly size: Size;
  /** Never empty. */
  readonly frames: readonly GifFrame[];
  /** 0 is for ever. */
  readonly plays: number;
}

/** Lists a file's frames without unpacking any. As in browsers, the screen grows to hold the first. */
export function readGifBlocks(bytes: Uint8Array, report: FileReport): Gif {
  const reader = new ByteReader(bytes, 'GIF');
  reader.skip(6);
  const screen = { width: reader.u16(), height: reader.u16() };
  checkLimits({ width: screen.width || 1, height: screen.height || 1 });
  const globalTable = readTable(reader, reader.bytes(3)[0]);
  const frames: GifFrame[] = [];
  let frameCount = 0;
  let control = NO_CONTROL;
  let plays = 1;
  const nextKind = (): number => {
    if (reader.left > 0) return reader.u8();
    if (frameCount === 0 || control !== NO_CONTROL) throw truncated('GIF');
    report.loss('It has no end marker, so frames may be missing.');
    return TRAILER;
  };
  for (let kind = nextKind(); kind !== TRAILER; kind = nextKind()) {
    if (kind === EXTENSION) {
      const label = reader.u8();
      const blocks = readBlocks(reader);
      if (label === GRAPHIC_CONTROL) control = readControl(blocks);
      if (label === APPLICATION) plays = playsIn(blocks) ?? plays;
      if (label === PLAIN_TEXT) {
        report.loss('Its plain-text blocks are not drawn.');
        control = NO_CONTROL;
      }
    } else if (kind === IMAGE) {
      const area = { x: reader.u16(), y: reader.u16(), width: reader.u16(), height: reader.u16() };
      const flags = reader.u8();
      const table = readTable(reader, flags) ?? globalTable;
      if (!table) throw corrupt('GIF', 'a frame has no colour table');
      const pixels = { indexBits: reader.u8(), blocks: readBlocks(reader) };
      // Frames past the limit are only counted, for the refusal.
      if (++frameCount <= LIMITS.frames)
        frames.push({ ...control, ...pixels, area, table, interlaced: (flags & 0x40) > 0 });
      control = NO_CONTROL;
    } else if (kind !== 0) {
      throw corrupt('GIF', `it has an unknown block at byte ${reader.at - 1}`);
    }
  }
  if (frameCount === 0) throw corrupt('GIF', 'it has no image');
  const { x, y, width, height } = frames[0].area;
  const size = { width: Math.max(screen.width, x + width), height: Math.max(screen.height, y + height) };
  checkLimits(size, { frames: frameCount });
  return { size, frames, plays };
}
