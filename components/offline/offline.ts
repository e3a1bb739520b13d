import { signal } from '@preact/signals-core';
import { field, type Editor } from '../../src/editor/core/editor.js';
import { workState } from '../../src/editor/drawing/work-in-hand.js';

/** The worker of a newer version than this page's, until the user takes it or puts it off. */
export const update = field(() => signal<ServiceWorker | undefined>(undefined));

/** Has the service worker keep the whole app, so that it starts with no network. */
export function keepOffline(editor: Editor): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  const watch = (registration: ServiceWorkerRegistration): void => {
    const look = (): void => {
      if (registration.active && registration.waiting) update(editor).value = registration.waiting;
      registration.installing?.addEventListener('statechange', look, { once: true });
    };
    registration.addEventListener('updatefound', look);
    look();
  };
  // Another app on the origin may have deleted the caches since the page was loaded.
  document.addEventListener('visibilitychange', () =>
    serviceWorker.controller?.postMessage({ type: 'TEND' }),
  );
  // Where the browser forbids service workers, the editor still works online.
  serviceWorker
    .register('./sw.js')
    .then(watch)
    .catch(() => undefined);
}

export const isSafeToReload = (editor: Editor): boolean => workState(editor).value === 'saved';

/** Moves to the newer version. If work is unsaved by the time it is ready, the offer stays and nothing reloads. */
export function takeUpdate(editor: Editor): void {
  const worker = update(editor).value;
  const reload = (): void => {
    const ready = worker?.state === 'activated' || worker?.state === 'redundant';
    if (ready && isSafeToReload(editor)) location.reload();
  };
  worker?.addEventListener('statechange', reload);
  worker?.postMessage({ type: 'SKIP_WAITING' });
  reload();
}
