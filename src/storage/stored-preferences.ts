import { set } from 'idb-keyval';
import type { Preferences } from '../editor/core/editor.js';
import type { Database } from './database.js';
import { readRange, under } from './reading.js';

/** When storage fails, preferences last for this visit only. */
export async function loadPreferences(database: Database): Promise<Preferences> {
  const stored = await database('readonly', (store) => readRange(store, under('preference'))).catch(() => []);
  const values = new Map(stored.map(([[, key], value]) => [key, value]));
  return {
    get: (key) => values.get(key),
    set(key, value) {
      values.set(key, value);
      set(['preference', key], value, database).catch(() => undefined);
    },
  };
}
