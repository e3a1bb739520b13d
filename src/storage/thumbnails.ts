import { set } from 'idb-keyval';
import * as v from 'valibot';
import { count } from '../document/checks/schemas.js';
import type { Head } from '../history/journal.js';
import type { ImageDataLike } from '../pixels/frame-buffer.js';
import { stackOf } from '../render/composite.js';
import { thumbnail } from '../render/thumbnail.js';
import type { Database } from './database.js';
import { readHead, readHeadRecord, type StoredHead } from './picture-records.js';
import { readRecord } from './reading.js';

// Thumbnails are a cache under ['thumbnail', id]. They are made when the gallery asks, so a stroke never pays for one.

const SIDE = 128;

export function thumbnailOf({ picture, focus }: Head): ImageDataLike {
  const { width, height, data } = thumbnail(picture, stackOf(picture, focus.frameId), SIDE);
  return { width, height, data };
}

export function keepThumbnail(database: Database, id: string, { head, record }: StoredHead): ImageDataLike {
  const image = thumbnailOf(head);
  set(['thumbnail', id], { ...image, revision: record.revision }, database).catch(() => undefined);
  return image;
}

const keptThumbnail = v.pipe(
  v.object({ revision: v.unknown(), width: count, height: count, data: v.instance(Uint8ClampedArray) }),
  v.check(({ width, height, data }) => data.length > 0 && data.length === 4 * width * height),
);

export async function storedThumbnail(database: Database, id: string): Promise<ImageDataLike> {
  const [{ revision }, cached] = await database('readonly', (store) =>
    Promise.all([readHeadRecord(store, id), readRecord(store, ['thumbnail', id])]),
  );
  if (v.is(keptThumbnail, cached) && cached.revision === revision) return cached;
  return keepThumbnail(database, id, await readHead(database, id));
}
