import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Size } from '../../pixels/rect.js';
import { checkInflatable, inflateAtLeast } from '../binary/inflate.js';
import type { FileReport } from '../report.js';
import { newRow, unfilterRow } from './filters.js';
import { rowReader, type PixelLayout } from './row-colors.js';

/** Each pass's first pixel and steps: x, y, dx, dy. */
const WHOLE = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export interface Header extends Size {
  readonly colorType: number;
  readonly depth: number;
  readonly pixelBits: number;
  readonly interlaced: boolean;
}

interface Pass {
  readonly left: number;
  readonly top: number;
  readonly dx: number;
  readonly dy: number;
  readonly columns: number;
  readonly rows: number;
  /** The bytes in a row, after its filter's number. */
  readonly stride: number;
}

const passesOf = ({ width, height, pixelBits, interlaced }: Header): Pass[] =>
  (interlaced ? ADAM7 : WHOLE)
    .map(([left, top, dx, dy]) => {
      const columns = Math.ceil((width - left) / dx);
      const rows = Math.ceil((height - top) / dy);
      return { left, top, dx, dy, columns, rows, stride: Math.ceil((columns * pixelBits) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);

/** Yields each row's bytes to be filled, and is resumed with the row's filter once they are. */
function* paintRows(
  image: FrameBuffer,
  header: Header,
  layout: PixelLayout,
): Generator<Uint8Array, Uint8Array, number> {
  const { width, height, pixels } = image;
  const readRow = rowReader(layout);
  for (const { left, top, dx, dy, columns, stride } of passesOf(header)) {
    const spaced = new Uint32Array(dx > 1 ? columns : 0);
    let [row, above] = [newRow(stride), newRow(stride)];
    for (let y = top; y < height; y += dy, [row, above] = [above, row]) {
      unfilterRow(yield row.bytes, row, above, Math.ceil(header.pixelBits / 8));
      readRow(row, dx > 1 ? spaced : pixels.subarray(y * width, (y + 1) * width));
      for (let i = 0; i < spaced.length; i++) pixels[y * width + left + i * dx] = spaced[i];
    }
  }
  return new Uint8Array();
}

/** Rows are painted as they are inflated, so the image is the only large allocation. */
export function readPixels(
  header: Header,
  layout: PixelLayout,
  stream: Uint8Array,
  report: FileReport,
): FrameBuffer {
  const size = passesOf(header).reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
  checkInflatable(stream, size, 'PNG');
  const image = new FrameBuffer(header.width, header.height);
  const painter = paintRows(image, header, layout);
  let row = painter.next().value;
  let filter: number | undefined;
  let filled = 0;
  inflateAtLeast(stream, size, 'PNG', (part, offset) => {
    for (let at = 0; at < part.length;) {
      filter ??= part[at++];
      const piece = part.subarray(at, at + row.length - filled);
      row.set(piece, filled);
      at += piece.length;
      filled += piece.length;
      if (filled < row.length) break;
      row = painter.next(filter).value;
      filter = undefined;
      filled = 0;
    }
    report.progress(offset / size);
  });
  return image;
}
