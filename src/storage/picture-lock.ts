import type { Database } from './database.js';

/** Names the lock that a picture's editor holds, and the channel on which its tabs talk. */
export const lockName = (database: Database, id: string): string => `${database.title}:${id}`;

export type Claim = 'try' | 'wait' | 'steal';

/**
 * Resolves to whether the lock was granted. It is held, or waited for, until `signal` aborts.
 * Where the page may not use Web Locks every claim is granted, and the revision check alone keeps tabs apart.
 */
export function holdLock(
  name: string,
  claim: Claim,
  signal: AbortSignal,
  onStolen?: () => void,
): Promise<boolean> {
  if (!navigator.locks) return Promise.resolve(true);
  const options = { try: { ifAvailable: true }, wait: { signal }, steal: { steal: true } }[claim];
  return new Promise((resolve) => {
    let granted = false;
    navigator.locks
      .request(name, options, (lock) => {
        resolve((granted = lock !== null && !signal.aborted));
        return granted ? new Promise((release) => signal.addEventListener('abort', release)) : undefined;
      })
      .catch(() => {
        if (!granted) resolve(!signal.aborted);
        else if (!signal.aborted) onStolen?.();
      });
  });
}
