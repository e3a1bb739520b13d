import { promisifyRequest, type UseStore } from 'idb-keyval';
import { structureOf, type Structure } from '../document/picture.js';
import type { PictureSummary } from '../editor/library.js';
import type { Head, JournalEntry } from '../history/journal.js';
import type { Size } from '../pixels/rect.js';
import { entriesUnder } from './database.js';
import { readPixels, writePixels } from './pixel-records.js';

const FORMAT = 1;

/** Stored under ['picture', id]. Its format is also that of the picture's other records. */
interface HeadRecord extends Omit<Head, 'picture'> {
  readonly format: number;
  readonly revision: number;
  readonly modified: number;
  readonly structure: Structure;
  readonly surfaces: Record<string, Size>;
}

/** A head as it stands on disk. Each write raises the revision by one. */
export interface StoredHead {
  readonly head: Head;
  readonly revision: number;
}

export const stepKey = (id: string, step: number): IDBValidKey => ['step', id, step];
export const changeKey = (id: string, step: number): IDBValidKey => ['change', id, step];

const readRecord = (store: IDBObjectStore, id: string): Promise<HeadRecord | undefined> =>
  promisifyRequest(store.get(['picture', id]));

/** Reads the head and its pixels, and none of the history. */
export function readHead(database: UseStore, id: string): Promise<StoredHead> {
  return database('readonly', async (store) => {
    const record = await readRecord(store, id);
    if (!record) throw new Error('That picture is not in this browser.');
    if (record.format > FORMAT) throw new Error('That picture was saved by a newer version of Jaggies.');
    const { name, focus, step, rootId, stepCount, revision, structure } = record;
    const picture = { ...structure, surfaces: await readPixels(store, id, record.surfaces) };
    return { head: { name, picture, focus, step, rootId, stepCount }, revision };
  });
}

/** One transaction holds the steps, their changes, the touched tiles and the new head. */
export function writeEntry(
  database: UseStore,
  id: string,
  stored: StoredHead | undefined,
  entry: JournalEntry,
): Promise<StoredHead> {
  return database('readwrite', async (store) => {
    if ((await readRecord(store, id))?.revision !== stored?.revision) {
      throw new Error('This picture was changed in another tab.');
    }
    const { picture, ...place } = entry.head;
    const revision = (stored?.revision ?? 0) + 1;
    const sizes = [...picture.surfaces].map(([key, { width, height }]) => [key, { width, height }] as const);
    const record: HeadRecord = {
      ...place,
      format: FORMAT,
      revision,
      modified: Date.now(),
      structure: structureOf(picture),
      surfaces: Object.fromEntries(sizes),
    };
    for (const step of entry.steps) store.put(step, stepKey(id, step.id));
    for (const [step, change] of entry.changes) store.put(change, changeKey(id, step));
    writePixels(store, id, stored?.head.picture.surfaces ?? new Map(), picture.surfaces);
    store.put(record, ['picture', id]);
    return { head: entry.head, revision };
  });
}

export async function listPictures(database: UseStore): Promise<PictureSummary[]> {
  const records = await database('readonly', (store) => entriesUnder<HeadRecord>(store, 'picture'));
  return records
    .map(([[, id], { name, modified, structure }]) => ({
      id: id as string,
      name,
      modified,
      width: structure.width,
      height: structure.height,
    }))
    .sort((a, b) => b.modified - a.modified);
}
