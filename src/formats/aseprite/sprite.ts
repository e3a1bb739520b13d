import { checkLimits } from '../../document/checks/limits.js';
import { BLACK, type Color } from '../../pixels/color.js';
import type { Rect, Size } from '../../pixels/rect.js';
import { ByteReader } from '../binary/byte-reader.js';
import { corrupt } from '../format-error.js';
import { toBase64, type Carried, type UserData } from './carried.js';
import {
  readCel,
  readLayer,
  readOldPalette,
  readPalette,
  readSlice,
  readTags,
  readTileset,
  readUserData,
  type Annotated,
  type AseCel,
  type AseLayer,
  type AseSlice,
  type AseTag,
  type AseTileset,
} from './chunks.js';
import { CHUNK, FRAME_MAGIC, HEADER_FLAG, isPaletteChunk } from './codes.js';

export interface AseFrame {
  readonly ms: number;
  /** By layer index. */
  readonly cels: ReadonlyMap<number, AseCel>;
  /** The colours that indices stand for. Frames in which they are the same share the list. */
  readonly lookup: readonly Color[];
  /** Those that we only carry. */
  readonly chunks: NonNullable<Carried['chunks']>;
}

interface Header extends Size {
  readonly frameCount: number;
  readonly pixelBytes: number;
  readonly flags: number;
  readonly usualMs: number;
  readonly transparent: number;
  readonly pixelRatio: [number, number];
  readonly grid: Rect;
}

/** A file's structure. Its pixels are still packed. */
export interface Sprite extends Header, Annotated {
  readonly layers: AseLayer[];
  readonly frames: AseFrame[];
  readonly tilesets: AseTileset[];
  readonly tags: AseTag[];
  readonly slices: AseSlice[];
  /** That of the first frame. */
  palette: readonly Color[];
  colorNames: Record<number, string>;
}

function readHeader(header: ByteReader): Header {
  header.skip(6);
  const frameCount = header.u16();
  const size = { width: header.u16(), height: header.u16() };
  checkLimits(size);
  const [depth, flags, usualMs] = [header.u16(), header.u32(), header.u16()];
  if (![8, 16, 32].includes(depth)) throw corrupt('Aseprite', `its header gives ${depth} bits a pixel`);
  if (frameCount === 0) throw corrupt('Aseprite', 'it has no frames');
  header.skip(8);
  const [transparent, , , , , , pixelWidth, pixelHeight] = header.bytes(8);
  const grid = { x: header.i16(), y: header.i16(), width: header.u16(), height: header.u16() };
  const pixelRatio: Header['pixelRatio'] = [pixelWidth, pixelHeight];
  return { ...size, frameCount, pixelBytes: depth / 8, flags, usualMs, transparent, pixelRatio, grid };
}

const withoutGaps = (palette: readonly Color[]): Color[] => Array.from(palette, (color) => color ?? BLACK);

/** The palette as the chunks so far leave it. Once there is a new chunk, old ones are ignored. */
interface RunningPalette {
  readonly colors: Color[];
  isNew: boolean;
}

/** Reads a frame into `sprite`, with whatever else its chunks declare. */
function readFrame(frame: ByteReader, sprite: Sprite, palette: RunningPalette): void {
  const { frames } = sprite;
  if (frame.u16() !== FRAME_MAGIC) throw corrupt('Aseprite', `frame ${frames.length + 1} has no header`);
  const [shortCount, ms, , longCount] = [frame.u16(), frame.u16(), frame.u16(), frame.u32()];
  const cels = new Map<number, AseCel>();
  const chunks: AseFrame['chunks'] = [];
  let lastCel: AseCel | undefined;
  // User data goes to what came before it: one chunk each for a list of tags, and for a tileset and then its tiles.
  let owners: readonly Annotated[] = frames.length === 0 ? [sprite] : [];
  let [annotated, tiles] = [0, [] as UserData[]];
  const declare = <T extends Annotated>(list: T[], items: readonly T[]): void => {
    for (const item of items) list.push(item);
    [owners, annotated, tiles] = [items, 0, []];
  };

  for (let left = longCount || shortCount; left > 0; left--) {
    const chunk = frame.section(frame.u32() - 4);
    const type = chunk.u16();
    const carry = (): unknown => chunks.push({ type, body: toBase64(chunk.bytes()) });
    if (type === CHUNK.layer)
      declare(sprite.layers, [readLayer(chunk, (sprite.flags & HEADER_FLAG.uuids) > 0)]);
    else if (type === CHUNK.tags) declare(sprite.tags, readTags(chunk));
    else if (type === CHUNK.slice) declare(sprite.slices, [readSlice(chunk)]);
    else if (type === CHUNK.tileset) {
      const tileset = readTileset(chunk);
      declare(sprite.tilesets, [tileset]);
      tiles = tileset.tiles;
    } else if (type === CHUNK.cel) {
      declare([], [(lastCel = readCel(chunk))]);
      cels.set(lastCel.layer, lastCel);
    } else if (type === CHUNK.celExtra) {
      if (lastCel) lastCel.bounds = toBase64(chunk.bytes());
    } else if (type === CHUNK.userData) {
      if (annotated < owners.length) owners[annotated++].userData = readUserData(chunk);
      else tiles.push(readUserData(chunk));
    } else if (isPaletteChunk(type)) {
      const start = chunk.at;
      palette.isNew ||= type === CHUNK.palette;
      if (type === CHUNK.palette) {
        const names = readPalette(chunk, palette.colors);
        if (frames.length === 0) Object.assign(sprite.colorNames, names);
      } else if (!palette.isNew) readOldPalette(chunk, palette.colors, type === CHUNK.oldPalette ? 255 : 63);
      chunk.at = start;
      if (frames.length > 0) carry();
      else if (!sprite.userData) declare([], [sprite]);
    } else carry();
  }

  if (frames.length === 0) sprite.palette = withoutGaps(palette.colors);
  const [before, now] = [frames.at(-1)?.lookup, withoutGaps(palette.colors.slice(0, 256))];
  const isSame = before?.length === now.length && now.every((color, index) => color === before[index]);
  frames.push({ ms: ms || sprite.usualMs, cels, lookup: isSame ? before : now, chunks });
}

export function readSprite(bytes: Uint8Array): Sprite {
  const file = new ByteReader(bytes, 'Aseprite');
  const header = readHeader(file.section(128));
  const { frameCount } = header;
  // The limit on layers comes before that on frames, so it waits for the first frame, which lists the layers.
  if (file.left === 0) checkLimits(header, { frames: frameCount });
  const lists = { layers: [], frames: [], tilesets: [], tags: [], slices: [] };
  const sprite: Sprite = { ...header, ...lists, palette: [], colorNames: {} };
  const palette = { colors: [], isNew: false };
  for (let index = 0, checked = -1; index < frameCount; index++) {
    readFrame(file.section(file.u32() - 4), sprite, palette);
    if (sprite.layers.length === checked) continue;
    checked = sprite.layers.length;
    checkLimits(header, {
      layers: sprite.layers.filter(({ isGroup }) => !isGroup).length,
      frames: frameCount,
    });
  }
  return sprite;
}
