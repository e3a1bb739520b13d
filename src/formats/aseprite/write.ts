import { LONGEST_MS } from '../../document/frames/frames.js';
import { checkFileSize } from '../../document/checks/limits.js';
import { FLOATING, SELECTION, type Picture } from '../../document/picture.js';
import { drawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { alpha, blue, green, red, type Color } from '../../pixels/color.js';
import { clamp } from '../../pixels/rect.js';
import { ByteWriter } from '../binary/byte-writer.js';
import { UNHEARD, type FileReport } from '../report.js';
import { carriedBy } from './carried.js';
import { FILE_MAGIC, FRAME_MAGIC, isPaletteChunk } from './codes.js';
import type { PixelFormat } from './pixels.js';
import { celWriter } from './write-cels.js';
import {
  carriedChunks,
  paletteChunks,
  sliceChunks,
  tagChunks,
  userDataChunks,
  type Chunk,
} from './write-chunks.js';
import { headerFlags, layerChunks } from './write-layers.js';
import { tilesetChunks } from './write-tiles.js';

const HEADER_BYTES = 128;
const FRAME_HEADER_BYTES = 16;
const CHUNK_HEADER_BYTES = 6;

const isGrey = (color: Color): boolean =>
  alpha(color) === 0 || (red(color) === green(color) && green(color) === blue(color));

function isAllGrey({ surfaces }: Picture): boolean {
  const others: string[] = [SELECTION, ...Object.values(FLOATING)];
  const tiles = new Set(
    [...surfaces].flatMap(([key, { rows }]) => (others.includes(key) ? [] : rows.flat())),
  );
  return [...tiles].every((tile) => (typeof tile === 'number' ? isGrey(tile) : tile.every(isGrey)));
}

/** A greyscale file stays one until it is given a colour. */
function pixelFormatOf(picture: Picture, report: FileReport): PixelFormat {
  if (picture.indexed) return { pixelBytes: 1, transparent: picture.indexed.transparent };
  const { grey } = carriedBy(picture);
  const staysGrey = grey && isAllGrey(picture);
  if (grey && !staysGrey) report.loss('It has colours now, so it is RGBA and no longer greyscale.');
  return { pixelBytes: staysGrey ? 2 : 4, transparent: 0 };
}

const durationOf = (ms: number): number => clamp(Math.round(ms), 1, LONGEST_MS);

/** All but the file's size, which comes first. */
function writeHeader(
  file: ByteWriter,
  picture: Picture,
  flags: number,
  { pixelBytes, transparent }: PixelFormat,
): void {
  const { width, height, frames, palette, grid } = picture;
  const { pixelRatio = [1, 1] } = carriedBy(picture);
  file.zeros(4).u16(FILE_MAGIC, frames.length, width, height, 8 * pixelBytes);
  file.u32(flags).u16(durationOf(frames[0].ms)).zeros(8);
  file.u8(transparent).zeros(3).u16(palette.length).bytes(pixelRatio);
  if (grid) file.u16(grid.x, grid.y, grid.width, grid.height);
  file.zeros(HEADER_BYTES - file.length);
}

function writeFrame(file: ByteWriter, ms: number, chunks: readonly Chunk[]): void {
  const size = chunks.reduce((sum, { body }) => sum + CHUNK_HEADER_BYTES + body.length, FRAME_HEADER_BYTES);
  checkFileSize(file.length + size);
  file.u32(size).u16(FRAME_MAGIC, Math.min(chunks.length, 0xffff), durationOf(ms), 0).u32(chunks.length);
  for (const { type, body } of chunks)
    file
      .u32(CHUNK_HEADER_BYTES + body.length)
      .u16(type)
      .bytes(body);
}

/** Chunks come in the order in which Aseprite writes them. */
export function writeAseprite(picture: Picture, report: FileReport = UNHEARD): Uint8Array {
  const { frames, palette, tilesets = [], tags = [], slices = [] } = picture;
  const [carried, format, flags] = [
    carriedBy(picture),
    pixelFormatOf(picture, report),
    headerFlags(picture, report),
  ];
  const tree = layerChunks(picture, flags, report);
  const celWriters = tree.layers.map((layer) => celWriter(picture, layer, format, report));
  const opening = [
    ...carriedChunks(carried),
    ...paletteChunks(palette, carried),
    ...userDataChunks(carried.userData),
    ...tilesets.flatMap((tileset, index) => tilesetChunks(drawnTileset(picture, tileset), index, format)),
    ...tagChunks(tags),
    ...tree.chunks,
    ...slices.flatMap(sliceChunks),
  ];
  if (picture.repeat && frames.length > 1)
    report.loss('How many times the whole animation plays is not kept.');

  const file = new ByteWriter();
  writeHeader(file, picture, flags, format);
  frames.forEach((frame, index) => {
    if (durationOf(frame.ms) !== frame.ms)
      report.loss('Durations are rounded to whole milliseconds, from 1 to 65,535.');
    // A frame's own palette would recolour an indexed picture, and in the first frame replace the picture's.
    const own = carriedChunks(carriedBy(frame)).filter(
      ({ type }) => !isPaletteChunk(type) || (index > 0 && !picture.indexed),
    );
    writeFrame(file, frame.ms, [
      ...(index === 0 ? opening : []),
      ...own,
      ...celWriters.flatMap((write) => write(index)),
    ]);
    report.progress((index + 1) / frames.length);
  });
  const bytes = file.finish();
  new DataView(bytes.buffer).setUint32(0, bytes.length, true);
  return bytes;
}
