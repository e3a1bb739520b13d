import { crc32 } from '../../../src/formats/binary/crc.js';
import type { WorkerScope } from './scope.js';

declare const self: WorkerScope;

const FILES = self.__WB_MANIFEST;

export const SITE = self.registration.scope;
export const OWN_CACHE = `jaggies-${crc32(new TextEncoder().encode(JSON.stringify(FILES))).toString(36)}-${SITE}`;
export const OWN_ADDRESSES = new Set(FILES.map(({ url }) => new URL(url, SITE).href));

/** Fetches the files that the cache lacks: all or none, so that two versions are never mixed. */
export async function fillCache(): Promise<void> {
  const cache = await caches.open(OWN_CACHE);
  const held = new Set((await cache.keys()).map(({ url }) => url));
  const missing = [...OWN_ADDRESSES].filter((address) => !held.has(address));
  await cache.addAll(missing.map((address) => new Request(address, { cache: 'no-cache' })));
}

export async function ownFile(address: string): Promise<Response | undefined> {
  const response = await caches.match(address, { cacheName: OWN_CACHE, ignoreVary: true });
  // Some hosts redirect index.html to its folder, and a page may not be given a redirected response.
  return response?.redirected ? new Response(response.body, response) : response;
}
