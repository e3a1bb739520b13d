import { effect, signal } from '@preact/signals-core';
import { field, type Editor } from '../../src/editor/editor.js';

/** A newer version that has been fetched, and waits for the user. */
export const waitingUpdate = field(() => signal<ServiceWorker | undefined>(undefined));

/** Has the service worker keep the whole app, so that it starts with no network. */
export function keepOffline(editor: Editor): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const watch = (registration: ServiceWorkerRegistration): void => {
    const look = (): void => {
      waitingUpdate(editor).value = (registration.active && registration.waiting) ?? undefined;
      registration.installing?.addEventListener('statechange', look, { once: true });
      registration.waiting?.addEventListener('statechange', look, { once: true });
    };
    registration.addEventListener('updatefound', look);
    look();
  };
  // Where the browser forbids service workers, the editor works as before, online.
  navigator.serviceWorker.register('./sw.js').then(watch, () => undefined);
}

/** Moves to the waiting version. The page reloads only once everything is saved. */
export function applyUpdate(editor: Editor): void {
  const worker = waitingUpdate(editor).value;
  worker?.addEventListener('statechange', () => {
    if (worker.state !== 'activated') return;
    effect(() => {
      if (editor.library.saveState.value === 'saved' && !editor.queue.busy.value) location.reload();
    });
  });
  worker?.postMessage({ type: 'SKIP_WAITING' });
}
