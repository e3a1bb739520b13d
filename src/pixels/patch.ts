import { withTiles, type PlacedTile, type Surface } from './surface.js';
import { compactTile, copyTile, TILE_AREA, tileReader, type Tile } from './tile.js';
import { finish, type Work } from './work.js';

/**
 * The pixels that turn one tile into another, as runs. A run is a header word (bits 0–11 its offset,
 * bits 12–24 its length, bit 25 set if it repeats one colour), then one colour or a colour a pixel.
 */
export type TilePatch = Uint32Array;

/** For each tile that differs: a word for its place (row · 2¹⁶ + column), the length of its patch, and the patch. */
export type SurfacePatch = Uint32Array;

const REPEAT = 1 << 25;
const SHORTEST_REPEAT = 3;
/** A shorter run is quicker in a loop than through `fill` or `set`. */
const SHORTEST_COPY = 32;
const WHOLE_TILE = REPEAT | (TILE_AREA << 12);

// The worst case is a header and a colour for every other pixel.
const scratch = new Uint32Array(2 * TILE_AREA);
// Grows to hold the patches of one row of tiles.
let rowScratch: Uint32Array = new Uint32Array(256);

const readFrom = tileReader();
const readTo = tileReader();

/** Writes the runs into `scratch` and returns their length. */
function encodeRuns(from: Tile, to: Tile): number {
  if (typeof from === 'number' && typeof to === 'number') {
    scratch[0] = WHOLE_TILE;
    scratch[1] = to;
    return from === to ? 0 : 2;
  }
  const before = readFrom(from);
  const after = readTo(to);
  let length = 0;
  let literalHeader = -1;
  for (let offset = 0; offset < TILE_AREA;) {
    const color = after[offset];
    if (color === before[offset]) {
      literalHeader = -1;
      offset++;
      continue;
    }
    let end = offset + 1;
    while (end < TILE_AREA && after[end] === color) end++;
    if (end - offset >= SHORTEST_REPEAT) {
      literalHeader = -1;
      scratch[length++] = REPEAT | ((end - offset) << 12) | offset;
      offset = end;
    } else {
      if (literalHeader < 0) scratch[(literalHeader = length++)] = offset;
      scratch[literalHeader] += 1 << 12;
      offset++;
    }
    scratch[length++] = color;
  }
  return length;
}

export const diffTiles = (from: Tile, to: Tile): TilePatch => scratch.slice(0, encodeRuns(from, to));

/** Throws on a patch that reaches outside the tile or ends early. */
export function patchTile(tile: Tile, patch: TilePatch): Tile {
  if (patch.length === 2 && patch[0] === WHOLE_TILE) return patch[1];
  const pixels = copyTile(tile);
  for (let at = 0; at < patch.length;) {
    const header = patch[at++];
    const offset = header & 0xfff;
    const length = (header >>> 12) & 0x1fff;
    const colors = header & REPEAT ? 1 : length;
    if (offset + length > TILE_AREA || at + colors > patch.length)
      throw new RangeError('A run of pixels is damaged');
    if (length < SHORTEST_COPY) {
      for (let i = 0; i < length; i++) pixels[offset + i] = patch[header & REPEAT ? at : at + i];
    } else if (header & REPEAT) pixels.fill(patch[at], offset, offset + length);
    else pixels.set(patch.subarray(at, at + length), offset);
    at += colors;
  }
  return compactTile(pixels);
}

/** Empty when the two surfaces, which have one size, hold the same pixels. */
export function* findPatch(from: Surface, to: Surface): Work<SurfacePatch> {
  const parts: Uint32Array[] = [];
  for (const [row, tiles] of to.rows.entries()) {
    if (tiles === from.rows[row]) continue;
    let used = 0;
    tiles.forEach((tile, column) => {
      const length = tile === from.rows[row][column] ? 0 : encodeRuns(from.rows[row][column], tile);
      if (length === 0) return;
      if (used + 2 + length > rowScratch.length)
        rowScratch = finish(joined([rowScratch, rowScratch, scratch]));
      rowScratch[used++] = (row << 16) | column;
      rowScratch[used++] = length;
      rowScratch.set(scratch.subarray(0, length), used);
      used += length;
    });
    parts.push(rowScratch.slice(0, used));
    yield;
  }
  return yield* joined(parts);
}

export const diffSurfaces = (from: Surface, to: Surface): SurfacePatch => finish(findPatch(from, to));

function* joined(parts: readonly Uint32Array[]): Work<Uint32Array> {
  const words = new Uint32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    words.set(part, at);
    at += part.length;
    if (part.length > TILE_AREA) yield;
  }
  return words;
}

/** Throws on a patch that does not fit the surface. */
export function* patching(surface: Surface, patch: SurfacePatch): Work<Surface> {
  const tiles: PlacedTile[] = [];
  for (let at = 0; at < patch.length;) {
    const row = patch[at] >>> 16;
    const column = patch[at] & 0xffff;
    const end = at + 2 + patch[at + 1];
    const tile: Tile | undefined = surface.rows[row]?.[column];
    if (tile === undefined || !(end <= patch.length)) throw new RangeError('A patch of pixels is damaged');
    tiles.push({ column, row, tile: patchTile(tile, patch.subarray(at + 2, end)) });
    at = end;
    if (tiles.length % 64 === 0) yield;
  }
  return withTiles(surface, tiles);
}

export const patchSurface = (surface: Surface, patch: SurfacePatch): Surface =>
  finish(patching(surface, patch));
