import { isRecord } from '../document/validation.js';
import type { PictureSummary } from '../editor/library.js';
import type { Database } from './database.js';
import { isHeadRecord, isNewer } from './head-record.js';
import { readRange, under } from './reading.js';

function summaryOf(id: string, record: unknown, binned: boolean): PictureSummary {
  if (isHeadRecord(record)) {
    const { name, width, height, modified, pixels, historyBytes } = record;
    return { id, name, width, height, modified, bytes: pixels.bytes + historyBytes, binned };
  }
  const name = isRecord(record) && typeof record.name === 'string' ? record.name : 'Unnamed picture';
  const fault = isNewer(record) ? 'newer' : 'damaged';
  return { id, name, width: 0, height: 0, modified: 0, bytes: 0, binned, fault };
}

export const latestFirst = (a: PictureSummary, b: PictureSummary): number => b.modified - a.modified;

/** Reads one small record a picture. */
export async function listPictures(database: Database): Promise<PictureSummary[]> {
  const [heads, bin] = await database('readonly', (store) =>
    Promise.all([readRange(store, under('picture')), readRange(store, under('binned'))]),
  );
  const binned = new Set(bin.map(([[, id]]) => id));
  return heads.map(([[, id], record]) => summaryOf(String(id), record, binned.has(id))).sort(latestFirst);
}
