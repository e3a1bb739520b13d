import type { UseStore } from 'idb-keyval';
import { StorageFull } from '../editor/core/shelf.js';
import { migrations, STORE, type Migration } from './migrations.js';

/** How long storage may keep silent before it counts as failing. */
export const PATIENCE_MS = 10_000;
const RETRY_MS = 250;

export interface Database extends UseStore {
  /** Names its locks and channels too. */
  readonly title: string;
  /** `listener` hears when the connection is closed from outside, which may mean that storage was cleared. */
  onClosed(listener: () => void): void;
}

/** Nothing is known to be wrong with what is stored, so it is worth asking again. */
export class NotAnswering extends Error {
  constructor() {
    super(
      'The browser’s storage is not answering. Another tab of Jaggies may be asking whether to leave it.',
    );
  }
}

/** Asks again for as long as storage keeps silent. */
export async function patiently<T>(task: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await task();
    } catch (error) {
      if (!(error instanceof NotAnswering)) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

function explained(cause: unknown): unknown {
  if (cause && !(cause instanceof DOMException)) return cause;
  const { name = 'AbortError' } = (cause ?? {}) as Partial<DOMException>;
  if (name === 'QuotaExceededError') return new StorageFull('The browser’s storage is full.', { cause });
  if (name === 'SecurityError') return new Error('The browser blocks storage for this page.', { cause });
  if (name === 'VersionError')
    return new Error('The pictures in this browser belong to a newer version of Jaggies.', { cause });
  return new Error(`The browser’s storage failed (${name}).`, { cause });
}

function endIfActive(transaction: IDBTransaction | undefined, how: 'commit' | 'abort'): void {
  try {
    transaction?.[how]();
  } catch {
    // It has already ended.
  }
}

function connect(name: string, steps: readonly Migration[]): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    if (!globalThis.indexedDB) throw new DOMException('', 'SecurityError');
    const request = indexedDB.open(name, steps.length);
    request.onupgradeneeded = ({ oldVersion }) => {
      const upgrade = request.transaction as IDBTransaction;
      try {
        for (const migrate of steps.slice(oldVersion)) migrate(upgrade);
      } catch (error) {
        reject(error);
        upgrade.abort();
      }
    };
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * A store function for idb-keyval. Unlike its own, this one commits with strict durability, reopens a connection
 * that was closed, aborts a transaction whose callback throws, and gives up on one that never starts.
 */
export function openDatabase(title = 'jaggies', steps = migrations): Database {
  const listeners: (() => void)[] = [];
  let connection: Promise<IDBDatabase> | undefined;
  /** When the connection that is still opening was asked for. All who wait for it share one deadline. */
  let openingSince: number | undefined;

  async function begin(mode: IDBTransactionMode): Promise<IDBTransaction> {
    if (!connection) {
      openingSince = performance.now();
      connection = connect(title, steps).finally(() => (openingSince = undefined));
    }
    const attempt = connection;
    const drop = (): void => void (connection === attempt && (connection = undefined));
    try {
      const database = await attempt;
      database.onclose = database.onversionchange = () => {
        database.close();
        drop();
        for (const listener of listeners) listener();
      };
      return database.transaction(STORE, mode, { durability: 'strict' });
    } catch (error) {
      drop();
      throw error;
    }
  }

  const use: UseStore = async (mode, callback) => {
    let transaction: IDBTransaction | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_, reject) => {
      const waited = openingSince === undefined ? 0 : performance.now() - openingSince;
      timer = setTimeout(() => reject(new NotAnswering()), PATIENCE_MS - waited);
    });
    try {
      const begun = (transaction = await Promise.race([begin(mode), silence]));
      const committed = new Promise<boolean>((resolve) => {
        // idb-keyval takes `oncomplete` and `onabort` for itself.
        begun.addEventListener('complete', () => resolve(true));
        begun.addEventListener('abort', () => resolve(false));
      });
      const store = begun.objectStore(STORE);
      store.getKey(0).onsuccess = () => clearTimeout(timer);
      const result = await Promise.race([callback(store), silence]);
      if (mode === 'readonly') return result;
      // Left to itself it commits only once the page has heard from every request, which a page that reloads never does.
      endIfActive(begun, 'commit');
      if (!(await Promise.race([committed, silence]))) throw begun.error;
      return result;
    } catch (error) {
      endIfActive(transaction, 'abort');
      throw explained(error);
    } finally {
      clearTimeout(timer);
    }
  };
  return Object.assign(use, { title, onClosed: (listener: () => void) => void listeners.push(listener) });
}
