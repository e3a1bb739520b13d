import type { Database } from './database.js';

/** Names the lock that a picture's editor holds, and the channel on which its tabs talk. */
export const lockName = (database: Database, id: string): string => `${database.title}:${id}`;

/**
 * `written`: there is a new head. `asked`: another tab wants to edit. `finishing`: the editor needs longer.
 * `yielded`: it has saved and let go. `moved`: the picture went into the bin, or came out.
 */
export type Message = 'written' | 'asked' | 'finishing' | 'yielded' | 'moved';

/** Tells every tab that shows the picture, this one included. */
export function announce(database: Database, id: string, message: Message): void {
  const channel = new BroadcastChannel(lockName(database, id));
  channel.postMessage(message);
  channel.close();
}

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
