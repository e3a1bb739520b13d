import { rgba, TRANSPARENT, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';
import { ByteReader } from '../byte-reader.js';
import { corrupt } from '../format-error.js';
import { adler32, checkInflatable, inflateExactly } from '../inflate.js';
import type { Bitmap, Tilemap, Tileset } from './chunks.js';

/** Gives the colour of pixel number `at`. */
export type PixelSource = (at: number) => Color;

export function unpack({ width, height, compressed, data }: Bitmap, pixelBytes: number): Uint8Array {
  const size = width * height * pixelBytes;
  const reader = new ByteReader(data, 'Aseprite', false);
  if (!compressed) return reader.bytes(size);
  checkInflatable(data, size, 'Aseprite');
  const bytes = new Uint8Array(size);
  inflateExactly(data, size, 'Aseprite', (part, at) => bytes.set(part, at));
  reader.skip(data.length - 4);
  if (reader.u32() !== adler32(bytes)) throw corrupt('Aseprite', 'its pixels fail their checksum');
  return bytes;
}

/** `lookup` gives the colours of an indexed sprite. */
export function pixelSource(bytes: Uint8Array, pixelBytes: number, lookup: readonly Color[]): PixelSource {
  if (pixelBytes === 1) return (at) => lookup[bytes[at]] ?? TRANSPARENT;
  if (pixelBytes === 2) return (at) => rgba(bytes[2 * at], bytes[2 * at], bytes[2 * at], bytes[2 * at + 1]);
  return (at) => rgba(bytes[4 * at], bytes[4 * at + 1], bytes[4 * at + 2], bytes[4 * at + 3]);
}

/** Gives the colour at a point of a cel, counted from the cel's own corner. */
export type CelSource = (x: number, y: number) => Color;

export function tilemapSource(map: Tilemap, tileset: Tileset, tiles: PixelSource): CelSource {
  const words = new DataView(unpack(map, 4).buffer);
  const { width, tileHeight: height } = tileset;
  const { id, flipX, flipY, transpose } = map.masks;
  return (x, y) => {
    const word = words.getUint32(4 * (Math.floor(y / height) * map.width + Math.floor(x / width)), true);
    const across = word & flipX ? width - 1 - (x % width) : x % width;
    const down = word & flipY ? height - 1 - (y % height) : y % height;
    const column = word & transpose ? down : across;
    const row = word & transpose ? across : down;
    const top = ((word & id) >>> 0) * height;
    return column < width && row < height && top < tileset.height
      ? tiles((top + row) * width + column)
      : TRANSPARENT;
  };
}

export function renderCel(source: CelSource, { x, y, width, height }: Rect): FrameBuffer {
  const image = new FrameBuffer(width, height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) image.pixels[at++] = source(x + column, y + row);
  }
  return image;
}
