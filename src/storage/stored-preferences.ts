import { set } from 'idb-keyval';
import type { Preferences } from '../editor/core/editor.js';
import { patiently, type Database } from './database.js';
import { readRange, under } from './reading.js';

/** When storage fails, or has not answered by the time `givenUp` resolves, preferences last for this visit only. */
export async function loadPreferences(database: Database, givenUp?: Promise<void>): Promise<Preferences> {
  const reading = patiently(() => database('readonly', (store) => readRange(store, under('preference'))));
  const stored = (await Promise.race([reading, givenUp ?? reading]).catch(() => undefined)) ?? [];
  const values = new Map(stored.map(([[, key], value]) => [key, value]));
  return {
    get: (key) => values.get(key),
    set(key, value) {
      values.set(key, value);
      set(['preference', key], value, database).catch(() => undefined);
    },
  };
}
