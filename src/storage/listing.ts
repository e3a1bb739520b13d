import { promisifyRequest } from 'idb-keyval';
import * as v from 'valibot';
import { named } from '../document/checks/schemas.js';
import type { PictureSummary } from '../editor/core/shelf.js';
import type { Database } from './database.js';
import { isHeadRecord, isNewer } from './head-record.js';
import { readRange, under } from './reading.js';

function summaryOf(id: string, record: unknown, binned: boolean): PictureSummary {
  if (isHeadRecord(record)) {
    const { name, width, height, modified, pixels, historyBytes } = record;
    return { id, name, width, height, modified, bytes: pixels.bytes + historyBytes, binned };
  }
  const name = v.is(named, record) ? record.name : 'Unnamed picture';
  const fault = isNewer(record) ? 'newer' : 'damaged';
  return { id, name, width: 0, height: 0, modified: 0, bytes: 0, binned, fault };
}

export const latestFirst = (a: PictureSummary, b: PictureSummary): number => b.modified - a.modified;

/** Reads one small record a picture. One that has lost that record is found by its structure's key. */
export async function listPictures(database: Database): Promise<PictureSummary[]> {
  const [heads, structures, bin] = await database('readonly', (store) => {
    const ids = async (kind: string): Promise<string[]> =>
      (await promisifyRequest(store.getAllKeys(under(kind)))).map((key) => String((key as IDBValidKey[])[1]));
    return Promise.all([readRange(store, under('picture')), ids('structure'), ids('binned')]);
  });
  const records = new Map(heads.map(([[, id], record]) => [String(id), record]));
  const binned = new Set(bin);
  return [...new Set([...records.keys(), ...structures])]
    .map((id) => summaryOf(id, records.get(id), binned.has(id)))
    .sort(latestFirst);
}
