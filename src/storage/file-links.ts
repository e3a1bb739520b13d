import { createStore, del, entries, set } from 'idb-keyval';
import * as v from 'valibot';
import { anyObject } from '../document/checks/schemas.js';
import type { Disk, PictureLinks } from '../editor/files/disk.js';

/** A link is a convenience, so nothing waits long for one. */
const PATIENCE_MS = 2000;

const sentences = v.optional(v.array(v.string()));
const link = v.optional(
  v.looseObject({
    name: v.string(),
    format: v.string(),
    options: anyObject,
    unread: sentences,
    agreed: sentences,
  }),
);
const record = v.object({ source: link, lastExport: link });

/** Undefined if it fails or takes too long. */
const attempt = <T>(task: () => Promise<T>): Promise<T | undefined> =>
  Promise.race([
    Promise.resolve()
      .then(task)
      .catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);

/** In a database of their own, since they hold the browser's file handles. What cannot be stored lasts for the visit. */
export function storedLinks(database = 'jaggies-files'): Pick<Disk, 'links' | 'setLinks'> {
  const store = createStore(database, 'links');
  const known = new Map<string, PictureLinks>();
  const unstored = new Set<string>();
  return {
    async links() {
      // Another tab may have saved since.
      for (const [id, links] of (await attempt(() => entries<string, PictureLinks>(store))) ?? [])
        if (!unstored.has(id) && v.is(record, links)) known.set(id, links);
      return known;
    },
    async setLinks(id, links) {
      if (links) known.set(id, links);
      else known.delete(id);
      unstored.add(id);
      await attempt(() => (links ? set(id, links, store) : del(id, store)).then(() => unstored.delete(id)));
    },
  };
}
