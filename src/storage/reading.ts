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

export async function readRange(
  store: IDBObjectStore,
  range: IDBKeyRange,
): Promise<[key: IDBValidKey[], value: unknown][]> {
  const [keys, all] = await Promise.all([
    promisifyRequest(store.getAllKeys(range)),
    orNull<unknown[]>(store.getAll(range)),
  ]);
  // One unreadable record fails the whole of `getAll`.
  const values = all ?? (await Promise.all(keys.map((key) => readRecord(store, key))));
  return keys.map((key, index) => [key as IDBValidKey[], values[index]]);
}
