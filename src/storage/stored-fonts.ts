import { del, get, promisifyRequest, set } from 'idb-keyval';
import type { FontStore } from '../editor/drawing/fonts.js';
import type { Database } from './database.js';
import { under } from './reading.js';

/** Each font is one record, apart from the preferences so that the page's start does not wait for it. */
export const storedFonts = (database: Database): FontStore => ({
  async names() {
    const keys = await database('readonly', (store) => promisifyRequest(store.getAllKeys(under('font'))));
    return keys.map((key) => String((key as IDBValidKey[])[1]));
  },
  async read(name) {
    const stored: unknown = await get(['font', name], database);
    return stored instanceof Uint8Array ? stored : undefined;
  },
  write: (name, bytes) => set(['font', name], bytes, database),
  remove: (name) => del(['font', name], database),
});
