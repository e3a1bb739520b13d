import { dropEarlierVersions, earlierFile, noteEarlierVersions } from './earlier-versions.js';
import { fillCache, OWN_ADDRESSES, ownFile, SITE } from './own-files.js';
import type { WorkerScope } from './scope.js';

declare const self: WorkerScope;

let tending: Promise<unknown> | undefined;

/** Puts back what another app on the origin has deleted, and deletes what no tab needs. Offline it can wait. */
const tend = (): Promise<unknown> =>
  (tending ??= Promise.allSettled([fillCache(), dropEarlierVersions()]).then(() => (tending = undefined)));

self.addEventListener('install', (event) => event.waitUntil(fillCache()));

self.addEventListener('activate', (event) =>
  event.waitUntil(
    noteEarlierVersions()
      .finally(() => self.clients.claim())
      .then(dropEarlierVersions),
  ),
);

self.addEventListener('message', (event) => {
  // Tabs of the first release send this too.
  if (event.data?.type === 'SKIP_WAITING') void self.skipWaiting();
  if (event.data?.type === 'TEND') event.waitUntil(tend());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  // Every address of the editor is index.html with a query. Other pages on the same host are left alone.
  const address = request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  const isOwn = OWN_ADDRESSES.has(address);
  if (request.method !== 'GET' || !(isOwn || address.startsWith(`${SITE}assets/`))) return;
  const cached = (isOwn ? ownFile(address) : earlierFile(address)).catch(() => undefined);
  event.respondWith(cached.then((response) => response ?? fetch(request)));
  event.waitUntil(cached.then((response) => (request.mode === 'navigate' || (isOwn && !response)) && tend()));
});
