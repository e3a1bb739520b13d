import { rgba, TRANSPARENT, tryParseColor, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { sameSize, type Size } from '../../pixels/rect.js';
import { solidSurface, writeSurface, type Surface } from '../../pixels/surface.js';
import { corrupt, FormatError } from '../format-error.js';
import { readPng } from '../png/read.js';
import { UNHEARD } from '../report.js';
import { listOf, numberOf, objectOf } from './json.js';

/** A layer whose frames can be counted before any is decoded. */
export interface PackedCels {
  readonly count: number;
  unpack(): Surface[];
}

function readSheet(address: unknown, expected: Size): FrameBuffer {
  let text: string;
  try {
    text = atob(typeof address === 'string' ? address.slice(address.indexOf(',') + 1) : '');
  } catch {
    throw corrupt('Piskel', "a layer's picture is not valid base64");
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  try {
    // A sheet may be wider than any picture. The limits were checked on the frames that it holds.
    return readPng(bytes, UNHEARD, (size) => {
      if (!sameSize(size, expected)) throw new FormatError('Its size does not match its frames');
    }).image;
  } catch (error) {
    throw error instanceof FormatError
      ? corrupt('Piskel', `a layer's picture is unreadable. ${error.message}`)
      : error;
  }
}

/** Each chunk is a PNG of frames on a grid, with `layout[column][row]` giving their numbers. */
export function chunkedCels(chunks: readonly unknown[], size: Size): PackedCels {
  const sheets = chunks.map((value) => {
    const { layout, base64PNG } = objectOf(value, 'a chunk');
    const columns = listOf(layout, "a chunk's layout").map((column) => listOf(column, "a chunk's layout"));
    if (columns.some(({ length }) => length !== columns[0].length))
      throw corrupt('Piskel', 'a layout is ragged');
    return { columns, base64PNG };
  });
  const count = sheets.reduce((sum, { columns }) => sum + columns.length * columns[0].length, 0);
  const unpack = (): Surface[] => {
    const cels = new Map<number, Surface>();
    for (const { columns, base64PNG } of sheets) {
      const sheet = readSheet(base64PNG, {
        width: size.width * columns.length,
        height: size.height * columns[0].length,
      });
      columns.forEach((numbers, column) =>
        numbers.forEach((number, row) => {
          const corner = { x: -column * size.width, y: -row * size.height };
          cels.set(numberOf(number, "a frame's place"), writeSurface(solidSurface(size), sheet, corner));
        }),
      );
    }
    return Array.from({ length: count }, (_, index) => {
      const cel = cels.get(index);
      if (!cel) throw corrupt('Piskel', `a layer lacks frame ${index + 1}`);
      return cel;
    });
  };
  return { count, unpack };
}

function colorOf(value: unknown): Color {
  if (typeof value === 'number') return value >>> 0;
  const text = typeof value === 'string' ? value.trim() : '';
  if (/^transparent$/i.test(text)) return TRANSPARENT;
  const parts = /^rgba?\((\d+), ?(\d+), ?(\d+)(?:, ?([\d.]+))?\)$/i.exec(text);
  const channel = (at: number): number => Math.min(255, Number(parts?.[at]));
  const color = parts
    ? rgba(channel(1), channel(2), channel(3), Math.round(Math.min(1, Number(parts[4] ?? 1)) * 255))
    : tryParseColor(text);
  if (color === undefined) throw corrupt('Piskel', 'a pixel is not a colour');
  return color;
}

/** The oldest files keep each frame as `grid[x][y]` of CSS colours. */
export function gridCels(grids: readonly unknown[], size: Size): PackedCels {
  const unpackGrid = (grid: unknown): Surface => {
    const columns = listOf(grid, 'a frame').map((column) => listOf(column, 'a column of pixels'));
    if (columns.length !== size.width || columns.some(({ length }) => length !== size.height)) {
      throw corrupt('Piskel', "a frame is not of the sprite's size");
    }
    const image = new FrameBuffer(size.width, size.height);
    columns.forEach((column, x) => column.forEach((value, y) => image.setPixel(x, y, colorOf(value))));
    return writeSurface(solidSurface(size), image);
  };
  return { count: grids.length, unpack: () => grids.map(unpackGrid) };
}
