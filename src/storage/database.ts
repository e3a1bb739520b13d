import { promisifyRequest, type UseStore } from 'idb-keyval';

const STORE = 'records';

/**
 * A store function for idb-keyval. Unlike its own, this one commits with strict durability,
 * reopens a connection that was closed, and aborts a transaction whose callback throws.
 */
export function openDatabase(name = 'jaggies'): UseStore {
  let connection: Promise<IDBDatabase> | undefined;

  async function connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const database = await promisifyRequest(request);
    database.onclose = database.onversionchange = () => {
      database.close();
      connection = undefined;
    };
    return database;
  }

  return async (mode, callback) => {
    let transaction: IDBTransaction;
    try {
      transaction = (await (connection ??= connect())).transaction(STORE, mode, { durability: 'strict' });
    } catch (error) {
      connection = undefined;
      throw error;
    }
    const finished = new Promise<boolean>((resolve) => {
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
    const aborted = (): Error => transaction.error ?? new Error('The browser abandoned the write');
    try {
      const result = await callback(transaction.objectStore(STORE));
      if (mode === 'readwrite' && !(await finished)) throw aborted();
      return result;
    } catch (error) {
      abortIfActive(transaction);
      throw error ?? aborted();
    }
  };
}

function abortIfActive(transaction: IDBTransaction): void {
  try {
    transaction.abort();
  } catch {
    // It has already ended.
  }
}

/** Every key that starts with `prefix`. An array sorts after any number or string. */
export const under = (...prefix: IDBValidKey[]): IDBKeyRange => IDBKeyRange.bound(prefix, [...prefix, []]);

export async function entriesUnder<T>(
  store: IDBObjectStore,
  ...prefix: IDBValidKey[]
): Promise<[IDBValidKey[], T][]> {
  const [keys, values] = await Promise.all([
    promisifyRequest(store.getAllKeys(under(...prefix))),
    promisifyRequest(store.getAll(under(...prefix)) as IDBRequest<T[]>),
  ]);
  return keys.map((key, index) => [key as IDBValidKey[], values[index]]);
}
