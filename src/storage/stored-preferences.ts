import { set, type UseStore } from 'idb-keyval';
import type { Preferences } from '../editor/editor.js';
import { entriesUnder } from './database.js';

/** When storage fails, preferences last for this visit only. */
export async function loadPreferences(database: UseStore): Promise<Preferences> {
  const stored = await database('readonly', (store) => entriesUnder(store, 'preference')).catch(() => []);
  const values = new Map(stored.map(([[, key], value]) => [key, value]));
  return {
    get: (key) => values.get(key),
    set(key, value) {
      values.set(key, value);
      set(['preference', key], value, database).catch(() => undefined);
    },
  };
}
