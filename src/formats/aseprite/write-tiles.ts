import { imageKeyOf, type Picture } from '../../document/picture.js';
import type { Layer, Tilemap } from '../../document/structure.js';
import { drawTilemap, tilesOfLayer, type DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { TILE_FLIPS, tileIndexOf, tilePlace } from '../../document/tiles/tileset.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { readSurface, solidSurface } from '../../pixels/surface.js';
import { contentBounds, samePixels } from '../../pixels/survey.js';
import { finish } from '../../pixels/work.js';
import { ByteWriter } from '../binary/byte-writer.js';
import { carriedBy, fromBase64 } from './carried.js';
import { CHUNK, TILESET_FLAG, type TILE_MASKS } from './codes.js';
import { pack, packImage, type PixelFormat } from './pixels.js';
import { chunk, stringBytes, userDataChunks, type Chunk } from './write-chunks.js';

/** Whether it is a tilemap layer whose maps give all its pixels. */
export function isAllTiles(picture: Picture, layer: Layer): boolean {
  const tiles = tilesOfLayer(picture, layer);
  if (!tiles) return false;
  const keys = new Set(
    picture.frames.map(({ id }) => imageKeyOf(picture, { layerId: layer.id, frameId: id })),
  );
  return [...keys].every((key) => {
    const { source, outside } = picture.images?.[key] ?? {};
    const surface = picture.surfaces.get(key) ?? solidSurface(picture);
    if (source?.kind !== 'tilemap') return !outside && !contentBounds(surface);
    return samePixels(surface, finish(drawTilemap(picture, tiles, source)));
  });
}

export function tilesetChunks(
  { tileset, surface }: DrawnTileset,
  index: number,
  format: PixelFormat,
): Chunk[] {
  const { name, tile, count } = tileset;
  const { flags = 0, baseIndex = 1, origin, userData, tiles } = carriedBy(tileset);
  const strip = new FrameBuffer(tile.width, tile.height * count);
  for (let at = 0; at < count; at++)
    strip.pixels.set(readSurface(surface, tilePlace(tileset, at)).pixels, at * tile.width * tile.height);
  const pixels = packImage(strip, format);
  const own = chunk(CHUNK.tileset, (body) => {
    const { external, embedded, zeroIsEmpty } = TILESET_FLAG;
    body.u32(index, flags | (origin ? external : 0) | embedded | zeroIsEmpty, count);
    body.u16(tile.width, tile.height, baseIndex).zeros(14).bytes(stringBytes(name));
    body
      .bytes(fromBase64(origin ?? ''))
      .u32(pixels.length)
      .bytes(pixels);
  });
  // After a tileset's own user data, Aseprite expects that of every tile.
  if (!userData) return [own];
  const ofTiles = Array.from({ length: count }, (_, at) => tiles?.[at] ?? {});
  return [own, ...[userData, ...ofTiles].flatMap(userDataChunks)];
}

/** What follows the fields that all cels have. */
export function tilemapBytes({ columns, rows, cells }: Tilemap, masks: typeof TILE_MASKS): Uint8Array {
  const words = Uint32Array.from(cells, (cell) => {
    const flip = (axis: keyof typeof TILE_FLIPS): number => (cell & TILE_FLIPS[axis] ? masks[axis] : 0);
    return tileIndexOf(cell) + flip('x') + flip('y') + flip('diagonal');
  });
  const { index, x, y, diagonal } = masks;
  const fields = new ByteWriter().u16(columns, rows, 32).u32(index, x, y, diagonal).zeros(10);
  return fields.bytes(pack(new Uint8Array(words.buffer))).finish();
}
