import * as v from 'valibot';
import { structureOf, type Picture } from '../document/picture.js';
import { count } from '../document/checks/schemas.js';
import { differenceBetween, differenceSchema, withDifference } from '../history/difference.js';
import { readRange, readRecord, under } from './reading.js';

// A structure can be megabytes of shapes, of which an edit alters one. So it is stored whole under ['structure', id]
// only now and then, and the differences since under ['structure', id, 0], ['structure', id, 1] and so on.

/** How many differences follow the whole structure, and how many more bytes of them may, before it is written anew. */
export const structureLogSchema = v.object({ length: count, room: count });
export type StructureLog = v.InferOutput<typeof structureLogSchema>;

/** Keeps opening quick. */
const LONGEST_LOG = 500;
/** A structure up to this size is always written whole. */
const SMALL_BYTES = 1000;

/** `before` is the picture that is stored, with its log. Returns the log as it is afterwards. */
export function writeStructure(
  store: IDBObjectStore,
  id: string,
  picture: Picture,
  before: Picture | undefined,
  log: StructureLog | undefined,
): StructureLog | undefined {
  const structure = structureOf(picture);
  const difference = differenceBetween(before && structureOf(before), structure);
  if (!difference) return log;
  if (log && log.length < LONGEST_LOG) {
    const room = log.room - JSON.stringify(difference).length;
    if (room >= 0) {
      store.put(difference, ['structure', id, log.length]);
      return { length: log.length + 1, room };
    }
  }
  if (log?.length) store.delete(under('structure', id));
  store.put(structure, ['structure', id]);
  const room = JSON.stringify(structure).length;
  return room > SMALL_BYTES ? { length: 0, room } : undefined;
}

/** The structure, yet to be checked, with every difference that can be read, and how many those were. */
export async function readStructure(
  store: IDBObjectStore,
  id: string,
): Promise<{ readonly structure: unknown; readonly logged: number }> {
  const [whole, log] = await Promise.all([
    readRecord(store, ['structure', id]),
    readRange(store, IDBKeyRange.bound(['structure', id, 0], ['structure', id, Infinity])),
  ]);
  const differences = log.map(([, value]) => value).filter((value) => v.is(differenceSchema, value));
  return { structure: differences.reduce<unknown>(withDifference, whole), logged: differences.length };
}
