import type { Change } from '../history/change.js';
import type { HistoryReader, Step } from '../history/tree.js';
import { isChange, isStep } from '../history/validation.js';
import { readChange } from './change-records.js';
import type { Database } from './database.js';
import { readRange } from './reading.js';

/** The history that is on disk. It is not asked for nothing, so what memory holds can be read while it fails. */
export const storedHistory = (database: Database, id: string): HistoryReader => ({
  async steps(first, last) {
    const steps = new Map<number, Step>();
    if (first > last) return steps;
    const range = IDBKeyRange.bound(['step', id, first], ['step', id, last]);
    for (const [key, step] of await database('readonly', (store) => readRange(store, range)))
      if (isStep(step) && step.id === key[2]) steps.set(step.id, step);
    return steps;
  },

  async changes(ids) {
    const changes = new Map<number, Change>();
    if (ids.length === 0) return changes;
    const records = await database('readonly', (store) =>
      Promise.all(ids.map((step) => readChange(store, ['change', id, step]))),
    );
    records.forEach((change, index) => isChange(change) && changes.set(ids[index], change));
    return changes;
  },
});
