import { OWN_CACHE, SITE } from './own-files.js';
import type { WorkerScope } from './scope.js';

// A tab that was open before an update goes on loading the files of its own version, which the host no longer has.

declare const self: WorkerScope;

/** Kept in the cache, since a worker's memory does not last. */
const NOTE = new URL('earlier-versions.json', SITE).href;

interface Earlier {
  readonly caches: readonly string[];
  readonly tabs: readonly string[];
}

/** The first release's cache has the name that Workbox gave it. */
const isEarlier = (name: string): boolean =>
  name !== OWN_CACHE && name.replace(/^(jaggies-\w+|workbox-precache-v2)-/, '') === SITE;

const earlierCaches = async (): Promise<string[]> => (await caches.keys()).filter(isEarlier);

async function openTabs(): Promise<string[]> {
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  return clients.filter(({ url }) => url.startsWith(SITE)).map(({ id }) => id);
}

/** For the moment of taking over, when every open tab is of an earlier version. */
export async function noteEarlierVersions(): Promise<void> {
  const earlier: Earlier = { caches: await earlierCaches(), tabs: await openTabs() };
  await (await caches.open(OWN_CACHE)).put(NOTE, new Response(JSON.stringify(earlier)));
}

/** Deletes their files once the last of those tabs has closed or reloaded. */
export async function dropEarlierVersions(): Promise<void> {
  const note = await caches.match(NOTE, { cacheName: OWN_CACHE });
  if (!note) return;
  const earlier = (await note.json()) as Earlier;
  if ((await openTabs()).some((id) => earlier.tabs.includes(id))) return;
  await Promise.all(earlier.caches.map((name) => caches.delete(name)));
  await (await caches.open(OWN_CACHE)).delete(NOTE);
}

export async function earlierFile(address: string): Promise<Response | undefined> {
  for (const cacheName of await earlierCaches()) {
    const response = await caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}
