import { LIMITS } from '../../document/limits.js';
import { checkedSize, isCount, isRecord } from '../../document/validation.js';
import type { SurfaceEdit } from '../../history/change.js';
import { TILE_AREA, TILE_SIZE } from '../../pixels/tile.js';
import { checkBytes, entryOf, type Archive } from './archive.js';

// JSON lists surfaces as { key, width, height, words }. Their patches follow one another in a .bin entry.

/** Collects patches, and gives the JSON that stands for each. */
export class PatchWriter {
  private readonly patches: Uint32Array[] = [];
  private words = 0;

  constructor(private readonly name: string) {}

  add(key: string, { width, height, patch }: SurfaceEdit): object {
    checkBytes(this.name, 4 * (this.words += patch.length));
    this.patches.push(patch);
    return { key, width, height, words: patch.length };
  }

  bytes(): Uint8Array {
    const words = new Uint32Array(this.words);
    this.patches.reduce((at, patch) => (words.set(patch, at), at + patch.length), 0);
    return new Uint8Array(words.buffer);
  }
}

export type ListedSurface = Record<string, unknown> & { readonly key: string };

export function listedSurfaces(list: unknown): ListedSurface[] {
  if (!Array.isArray(list) || !list.every((item) => isRecord(item) && typeof item.key === 'string'))
    throw new RangeError('A list of surfaces is damaged');
  return list;
}

/**
 * Gives each of `surfaces` its patch. Their sizes, and the entry's, are checked before it is inflated.
 * Those with no `words` have no patch.
 */
export function readPatches(
  archive: Archive,
  name: string,
  surfaces: readonly ListedSurface[],
): Map<ListedSurface, SurfaceEdit> {
  let total = 0;
  const places = surfaces
    .filter(({ words }) => words !== undefined)
    .map((surface) => {
      if (!isCount(surface.words)) throw new RangeError('A list of surfaces is damaged');
      return { surface, size: checkedSize(surface), start: total, end: (total += surface.words) };
    });
  const entry = entryOf(archive, name);
  if (entry.size !== 4 * total) throw new RangeError(`${name} is not the size that its list declares`);
  const bytes = entry.read();
  // Each patch gets a buffer of its own: IndexedDB would store the whole of a shared one.
  const copy = (start: number, end: number): Uint32Array =>
    new Uint32Array(new Uint8Array(bytes.subarray(4 * start, 4 * end)).buffer);
  return new Map(
    places.map(({ surface, size, start, end }) => [surface, { ...size, patch: copy(start, end) }]),
  );
}

const ONE_COLOR_TILE = (1 << 25) | (TILE_AREA << 12);

/** A few words can stand for a whole tile, so the memory that patches will take is added up before any is applied. */
export function checkDecodedSize(edits: Iterable<SurfaceEdit>): void {
  let bytes = 0;
  for (const { width, height, patch } of edits) {
    bytes += (4 * (width + height)) / TILE_SIZE;
    for (let at = 0, row = -1; at < patch.length; at += 2 + patch[at + 1]) {
      if (patch[at] >>> 16 !== row) bytes += (4 * width) / TILE_SIZE;
      row = patch[at] >>> 16;
      if (patch[at + 1] !== 2 || patch[at + 2] !== ONE_COLOR_TILE) bytes += 4 * TILE_AREA;
    }
  }
  // The slack is for the rows of tiles, so that exactly 1 GiB of pixels passes.
  if (bytes > 1.01 * LIMITS.decodedBytes)
    throw new RangeError('The picture is past the limit of 1 GiB of decoded pixels');
}
