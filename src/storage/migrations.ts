export const STORE = 'records';

/** Runs inside the upgrade transaction: if it throws, the database stays as it was. */
export type Migration = (upgrade: IDBTransaction) => void;

/** The first makes format 1 from nothing, the second would make 2 from 1, and so on. Only ever append. */
export const migrations: readonly Migration[] = [(upgrade) => upgrade.db.createObjectStore(STORE)];

/** The database's version, and the `format` in each picture's head. */
export const FORMAT = migrations.length;
