import * as v from 'valibot';
import { existingCel, type Picture } from '../document/picture.js';
import type { Structure } from '../document/structure.js';
import { checkPicture } from '../document/checks/validation.js';
import { DamagedPicture, StorageFull } from '../editor/core/shelf.js';
import type { Head, JournalEntry } from '../history/journal.js';
import { changeBytes } from '../history/tree.js';
import { writeChange } from './change-records.js';
import type { Database } from './database.js';
import { checkNotNewer, FORMAT, isHeadRecord, randomId, type HeadRecord } from './head-record.js';
import { readPixels } from './pixel-reading.js';
import { writePixels } from './pixel-records.js';
import { readRecord, under } from './reading.js';
import { readStructure, writeStructure } from './structure-records.js';

const KINDS = ['picture', 'structure', 'pixels', 'step', 'change', 'thumbnail', 'binned'];
/** About what a step and its two keys take. */
const STEP_BYTES = 200;

/** A head as it stands on disk. */
export interface StoredHead {
  readonly head: Head;
  readonly record: HeadRecord;
}

export class MissingPicture extends Error {
  constructor() {
    super('That picture is not in this browser.');
  }
}

/** The stored picture is not the one that a write builds on. */
export class Conflict extends Error {
  constructor() {
    super('This picture was changed in another tab.');
  }
}

/** Undefined if there is no such picture, and `null` if it has lost its head. */
async function findHead(store: IDBObjectStore, id: string): Promise<unknown> {
  const record = await readRecord(store, ['picture', id]);
  if (record !== undefined) return record;
  return (await readRecord(store, ['structure', id])) === undefined ? undefined : null;
}

export async function readHeadRecord(store: IDBObjectStore, id: string): Promise<HeadRecord> {
  const record = await findHead(store, id);
  if (record === undefined) throw new MissingPicture();
  checkNotNewer(record);
  if (!isHeadRecord(record)) throw new DamagedPicture();
  return record;
}

export function headFrom({ name, focus, step, rootId, stepCount }: HeadRecord, picture: Picture): Head {
  return { name, picture, focus: existingCel(picture, focus), step, rootId, stepCount };
}

/** Reads the head and its pixels, and none of the history. */
export function readHead(database: Database, id: string): Promise<StoredHead> {
  return database('readonly', async (store) => {
    const record = await readHeadRecord(store, id);
    const [{ structure, logged }, { surfaces, sound, damaged }] = await Promise.all([
      readStructure(store, id),
      readPixels(store, id),
    ]);
    if (damaged > 0 || sound !== record.pixels.records || logged !== (record.structureLog?.length ?? 0))
      throw new DamagedPicture();
    const picture = { ...(structure as Structure), surfaces };
    try {
      checkPicture(picture);
    } catch {
      throw new DamagedPicture();
    }
    return { head: headFrom(record, picture), record };
  });
}

export function deletePicture(store: IDBObjectStore, id: string): void {
  for (const kind of KINDS) store.delete(under(kind, id));
}

async function checkRevision(store: IDBObjectStore, id: string, stored?: StoredHead): Promise<void> {
  const found = await findHead(store, id);
  if (found === undefined) {
    if (stored) throw new MissingPicture();
  } else if (!stored || !v.is(v.object({ revision: v.literal(stored.record.revision) }), found)) {
    throw new Conflict();
  }
}

function deleteSteps(store: IDBObjectStore, id: string): void {
  for (const kind of ['step', 'change']) store.delete(under(kind, id));
}

/**
 * One transaction holds the steps, their changes, the touched tiles and the new head. It throws a Conflict or a
 * MissingPicture, and writes nothing, unless the disk holds what `stored` says.
 */
export async function writeEntry(
  database: Database,
  id: string,
  stored: StoredHead | undefined,
  entry: JournalEntry,
  now = Date.now(),
): Promise<StoredHead> {
  try {
    return await writeAtOnce(database, id, stored, entry, now);
  } catch (error) {
    if (!(error instanceof StorageFull) || !stored || stored.head.rootId === entry.head.rootId) throw error;
    // History is cleared to make room, and full storage allows only a transaction that does nothing but delete.
    await database('readwrite', async (store) => {
      await checkRevision(store, id, stored);
      deleteSteps(store, id);
    });
    return writeAtOnce(database, id, stored, entry, now);
  }
}

function writeAtOnce(
  database: Database,
  id: string,
  stored: StoredHead | undefined,
  { head, steps, changes }: JournalEntry,
  now: number,
): Promise<StoredHead> {
  const sameTree = stored?.head.rootId === head.rootId;
  return database('readwrite', async (store) => {
    await checkRevision(store, id, stored);
    if (stored && !sameTree) deleteSteps(store, id);
    const { picture, name, focus, step, rootId, stepCount } = head;
    const altered = stored?.head.picture !== picture || stored.head.name !== name;
    if (!stored) deletePicture(store, id);
    else if (altered) store.delete(['binned', id]);

    let historyBytes = sameTree ? stored.record.historyBytes : 0;
    for (const written of steps) store.put(written, ['step', id, written.id]);
    for (const [stepId, change] of changes) {
      await writeChange(store, ['change', id, stepId], change);
      historyBytes += STEP_BYTES + changeBytes(change);
    }
    const structureLog = writeStructure(
      store,
      id,
      picture,
      stored?.head.picture,
      stored?.record.structureLog,
    );
    const tally = stored?.record.pixels ?? { records: 0, bytes: 0 };
    const pixels = await writePixels(
      store,
      id,
      stored?.head.picture.surfaces ?? new Map(),
      picture.surfaces,
      tally,
    );

    const { width, height } = picture;
    const format = altered || changes.size > 0 ? FORMAT : stored.record.format;
    const record: HeadRecord = {
      ...{ format, revision: randomId(), modified: altered ? now : stored.record.modified },
      ...{ name, width, height, focus, step, rootId, stepCount, pixels, historyBytes },
      ...(structureLog && { structureLog }),
    };
    store.put(record, ['picture', id]);
    return { head, record };
  });
}
