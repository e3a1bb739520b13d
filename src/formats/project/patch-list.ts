import * as v from 'valibot';
import { count } from '../../document/checks/schemas.js';
import { checkMemory, firstEqual, fitsInMemory, TILE_BYTES } from '../../document/tile-pool.js';
import { checkedSize } from '../../document/checks/validation.js';
import type { SurfaceEdit } from '../../history/change.js';
import { TILE_AREA, TILE_SIZE } from '../../pixels/tile.js';
import { checkBytes, entryOf, type Archive } from './archive.js';

// JSON lists surfaces as { key, width, height, words }. Their patches follow one another in a .bin entry.

export interface ListedEdit extends SurfaceEdit {
  /** In `pixels.bin`, the key of an earlier surface that the patch is for, in place of a transparent one. */
  readonly over?: string;
}

export type SurfaceEdits = readonly (readonly [key: string, edit: ListedEdit | null])[];

/** Collects patches, and gives the JSON that stands for each. */
export class PatchWriter {
  private readonly patches: Uint32Array[] = [];
  private words = 0;

  constructor(private readonly name: string) {}

  /** An edit that several keys share is written once, and `null` is a key alone. */
  list(edits: SurfaceEdits): object[] {
    checkDecodedSize(this.name, edits);
    const firstKeys = new Map<SurfaceEdit, string>();
    return edits.map(([key, edit]) => {
      if (!edit) return { key };
      if (firstKeys.has(edit)) return { key, same: firstKeys.get(edit) };
      firstKeys.set(edit, key);
      const { width, height, patch, over } = edit;
      checkBytes(this.name, 4 * (this.words += patch.length));
      this.patches.push(patch);
      return { key, width, height, words: patch.length, over };
    });
  }

  bytes(): Uint8Array {
    const words = new Uint32Array(this.words);
    this.patches.reduce((at, patch) => (words.set(patch, at), at + patch.length), 0);
    return new Uint8Array(words.buffer);
  }
}

const surfaceList = v.array(
  v.looseObject({
    key: v.string(),
    words: v.optional(count),
    same: v.optional(v.string()),
    over: v.optional(v.string()),
  }),
);

export const damagedList = (): Error => new RangeError('A list of surfaces is damaged');

function checkedList(list: unknown): v.InferOutput<typeof surfaceList> {
  if (!v.is(surfaceList, list)) throw damagedList();
  for (const item of list) if (item.words !== undefined) checkedSize(item);
  return list;
}

/** The edits of each of an entry's lists. Their sizes, and the entry's, are checked before it is inflated. */
export function readLists(archive: Archive, name: string, unchecked: readonly unknown[]): SurfaceEdits[] {
  const lists = unchecked.map(checkedList);
  const total = lists.flat().reduce((sum, { words }) => sum + (words ?? 0), 0);
  const entry = entryOf(archive, name);
  if (entry.size !== 4 * total) throw new RangeError(`${name} is not the size that its list declares`);
  const bytes = entry.read();
  let at = 0;
  // Each patch gets a buffer of its own: IndexedDB would store the whole of a shared one.
  const take = (words: number): Uint32Array =>
    new Uint32Array(new Uint8Array(bytes.subarray(at, (at += 4 * words))).buffer);
  return lists.map((list) => {
    const edits = new Map<string, ListedEdit | null>();
    for (const listed of list) {
      const { key, words, same, over } = listed;
      const repeated = same === undefined ? null : edits.get(same);
      if (repeated === undefined) throw damagedList();
      edits.set(
        key,
        words === undefined
          ? repeated
          : { ...checkedSize(listed), patch: take(words), ...(over !== undefined && { over }) },
      );
    }
    checkDecodedSize(name, [...edits]);
    return [...edits];
  });
}

const ONE_COLOR_TILE = (1 << 25) | (TILE_AREA << 12);

/** The memory that patches will take. `isNew` says whether the runs of a tile make one that is not there already. */
function decodedSize(edits: SurfaceEdits, isNew: (runs: Uint32Array) => boolean): number {
  let bytes = 0;
  for (const { width, height, patch, over } of new Set(edits.flatMap(([, edit]) => edit ?? []))) {
    bytes += (4 * (width + height)) / TILE_SIZE;
    for (let at = 0, row = -1; at < patch.length && fitsInMemory(bytes); at += 2 + patch[at + 1]) {
      if (patch[at] >>> 16 !== row) bytes += (4 * width) / TILE_SIZE;
      row = patch[at] >>> 16;
      if (patch[at + 1] === 2 && patch[at + 2] === ONE_COLOR_TILE) continue;
      if (over !== undefined || isNew(patch.subarray(at + 2, at + 2 + patch[at + 1]))) bytes += TILE_BYTES;
    }
  }
  return bytes;
}

/**
 * A few words can stand for a whole tile, so the memory is added up before any patch is applied. Most of the
 * picture's own patches start from nothing, so equal runs there give one tile.
 */
function checkDecodedSize(name: string, edits: SurfaceEdits): void {
  if (fitsInMemory(decodedSize(edits, () => true))) return;
  const first = firstEqual();
  checkMemory(decodedSize(edits, (runs) => name !== 'pixels.bin' || first(runs) === runs));
}
