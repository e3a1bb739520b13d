import { travel } from '../history/tree.js';
import type { Database } from './database.js';
import { storedHistory } from './history-records.js';
import { headFrom, readHead, readHeadRecord, type StoredHead } from './picture-records.js';

/** The stored head, reached from an earlier one through the history: it costs what changed, not the picture's size. */
export async function followHead(database: Database, id: string, known: StoredHead): Promise<StoredHead> {
  const record = await database('readonly', (store) => readHeadRecord(store, id));
  if (record.revision === known.record.revision) return known;
  try {
    const { picture } = await travel(
      storedHistory(database, id),
      known.head,
      known.head.step,
      record.step.id,
    );
    return { head: headFrom(record, picture), record };
  } catch {
    return readHead(database, id); // The history was cleared, or is damaged.
  }
}
