export const STORE = 'records';

/** Runs inside the upgrade transaction: if it throws, the database stays as it was. */
export type Migration = (upgrade: IDBTransaction) => void;

/**
 * The list's length is the database's version. A tab of the first release may be open and cannot be told of
 * another, so a new format goes by the `format` in each picture's head instead.
 */
export const migrations: readonly Migration[] = [(upgrade) => upgrade.db.createObjectStore(STORE)];
