import { promisifyRequest } from 'idb-keyval';
import * as v from 'valibot';
import { count } from '../document/checks/schemas.js';
import type { Change, Edit, SurfaceEdit } from '../history/change.js';
import { changeBytes } from '../history/tree.js';
import { readRecord } from './reading.js';

// The browser copies a record in one go, on the page's thread. So the patches of a large change are kept in parts,
// under [...key, 0], [...key, 1] and so on, and the change holds `{ first, length }` in the place of each.

const PART_WORDS = 1 << 20;

export async function writeChange(store: IDBObjectStore, key: IDBValidKey[], change: Change): Promise<void> {
  if (changeBytes(change) <= 4 * PART_WORDS) return void store.put(change, key);
  const written = new Map<SurfaceEdit | null, object | null>([[null, null]]);
  let parts = 0;
  for (const edit of [change.undo, change.redo].flatMap(({ surfaces }) => Object.values(surfaces))) {
    if (!edit || written.has(edit)) continue;
    const { length } = edit.patch;
    written.set(edit, { ...edit, patch: { first: parts, length } });
    for (let at = 0; at < length; at += PART_WORDS)
      await promisifyRequest(store.put(edit.patch.slice(at, at + PART_WORDS), [...key, parts++]));
  }
  const record = (edit: Edit): object => ({
    ...edit,
    surfaces: Object.fromEntries(
      Object.entries(edit.surfaces).map(([name, one]) => [name, written.get(one)]),
    ),
  });
  store.put({ undo: record(change.undo), redo: record(change.redo) }, key);
}

const placeOfParts = v.object({ first: count, length: v.pipe(count, v.maxValue(2 ** 28)) });
const withSurfaces = v.object({ surfaces: v.looseObject({}) });
const withEdits = v.object({ undo: v.unknown(), redo: v.unknown() });
const withPatch = v.object({ patch: v.unknown() });

/** Undefined if a part is lost or damaged. */
async function readPatch(store: IDBObjectStore, key: IDBValidKey[], place: unknown): Promise<unknown> {
  if (!v.is(placeOfParts, place)) return undefined;
  const patch = new Uint32Array(place.length);
  for (let at = 0, part = place.first; at < patch.length; at += PART_WORDS) {
    const words = await readRecord(store, [...key, part++]);
    if (!(words instanceof Uint32Array) || words.length !== Math.min(PART_WORDS, patch.length - at))
      return undefined;
    patch.set(words, at);
  }
  return patch;
}

/** The record with its patches put back. It is yet to be checked. */
export async function readChange(store: IDBObjectStore, key: IDBValidKey[]): Promise<unknown> {
  const record = await readRecord(store, key);
  for (const edit of v.is(withEdits, record) ? [record.undo, record.redo] : []) {
    for (const surface of v.is(withSurfaces, edit) ? Object.values(edit.surfaces) : []) {
      if (v.is(withPatch, surface) && !(surface.patch instanceof Uint32Array))
        Object.assign(surface, { patch: await readPatch(store, key, surface.patch) });
    }
  }
  return record;
}
