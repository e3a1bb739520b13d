import { promisifyRequest } from 'idb-keyval';

/** Every key that starts with `prefix`. An array sorts after any number or string. */
export const under = (...prefix: IDBValidKey[]): IDBKeyRange => IDBKeyRange.bound(prefix, [...prefix, []]);

/** A record that the browser cannot read gives `null`, and the transaction goes on. */
function orNull<T>(request: IDBRequest<T>): Promise<T | null> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      if (request.error?.name === 'AbortError') return reject(request.error);
      event.preventDefault();
      resolve(null);
    };
  });
}

/** Undefined if there is none, and `null` if it is unreadable. */
export const readRecord = (store: IDBObjectStore, key: IDBValidKey): Promise<unknown> =>
  orNull(store.get(key));

type Entry = [key: IDBValidKey[], value: unknown];

const PAGE = 500;

/** Reads a range a page at a time, so that the interface gets its turn between pages. */
export async function* pagesOf(store: IDBObjectStore, range: IDBKeyRange): AsyncGenerator<Entry[]> {
  for (let rest = range; ;) {
    const [keys, all] = await Promise.all([
      promisifyRequest(store.getAllKeys(rest, PAGE)),
      orNull<unknown[]>(store.getAll(rest, PAGE)),
    ]);
    // One unreadable record fails the whole of `getAll`.
    const values = all ?? (await Promise.all(keys.map((key) => readRecord(store, key))));
    yield keys.map((key, index) => [key as IDBValidKey[], values[index]]);
    if (keys.length < PAGE || indexedDB.cmp(keys[PAGE - 1], range.upper) === 0) return;
    rest = IDBKeyRange.bound(keys[PAGE - 1], range.upper, true);
  }
}

export async function readRange(store: IDBObjectStore, range: IDBKeyRange): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const page of pagesOf(store, range)) entries.push(...page);
  return entries;
}
