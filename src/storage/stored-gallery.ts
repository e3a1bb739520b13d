import { del, set } from 'idb-keyval';
import type { Gallery, PictureSummary, Restored } from '../editor/core/shelf.js';
import { renamed, type JournalEntry } from '../history/journal.js';
import { wholeHistory } from '../history/whole-history.js';
import type { ImageDataLike } from '../pixels/frame-buffer.js';
import type { Database } from './database.js';
import { checkNotNewer, randomId } from './head-record.js';
import { storedHistory } from './history-records.js';
import { latestFirst, listPictures } from './listing.js';
import type { OpenPictures } from './open-pictures.js';
import { announce, holdLock, lockName } from './picture-lock.js';
import { deletePicture, readHead, readHeadRecord, writeEntry } from './picture-records.js';
import { readRecord } from './reading.js';
import { recoverPicture } from './recovery.js';
import { restorePicture } from './restoring.js';
import { keepThumbnail, storedThumbnail, thumbnailOf } from './thumbnails.js';

/** A picture that this tab holds is served from memory, so it is listed and backed up even while saving fails. */
export class StoredGallery implements Gallery {
  private readonly database: Database;

  constructor(private readonly held: OpenPictures) {
    this.database = held.database;
  }

  async list(): Promise<PictureSummary[]> {
    const sessions = this.held.sessions.value;
    const failing = sessions.some(({ journal }) => journal.state.value === 'failed');
    const stored = await listPictures(this.database).catch((error: unknown) =>
      failing ? [] : Promise.reject(error),
    );
    const pictures = new Map(stored.map((picture) => [picture.id, picture]));
    for (const { id, document, journal } of sessions) {
      if (journal.state.value === 'saved' && pictures.has(id)) continue;
      const { name, picture } = document.head.value;
      const { width, height } = picture;
      const { bytes = 0 } = pictures.get(id) ?? {};
      pictures.set(id, { id, name, width, height, bytes, modified: Date.now(), binned: false });
    }
    return [...pictures.values()].sort(latestFirst);
  }

  async thumbnail(id: string): Promise<ImageDataLike> {
    const session = this.held.find(id);
    if (!session) return storedThumbnail(this.database, id);
    const { state, stored } = session.journal;
    if (state.value === 'saved' && stored.value) return keepThumbnail(this.database, id, stored.value);
    return thumbnailOf(session.document.head.value);
  }

  async read(id: string): Promise<JournalEntry> {
    const document = this.held.find(id)?.document;
    if (document) return wholeHistory(document.journal, document.head.value);
    return wholeHistory(storedHistory(this.database, id), (await readHead(this.database, id)).head);
  }

  async rename(id: string, name: string): Promise<void> {
    const session = this.held.find(id);
    if (session) return session.document.rename(name);
    await this.alone(id, () =>
      this.database('readwrite', async (store) => {
        store.put({ ...(await readHeadRecord(store, id)), name, revision: randomId() }, ['picture', id]);
      }),
    );
  }

  async duplicate(id: string): Promise<void> {
    const entry = await this.read(id);
    await writeEntry(this.database, randomId(), undefined, renamed(entry, `${entry.head.name} (copy)`));
  }

  async bin(id: string): Promise<void> {
    await this.alone(id, async () => {
      await this.held.find(id)?.journal.flush();
      await set(['binned', id], Date.now(), this.database);
    });
    announce(this.database, id, 'moved');
    if (this.held.current.value.id === id) await this.held.openAnother(id);
  }

  async unbin(id: string): Promise<void> {
    await del(['binned', id], this.database);
    announce(this.database, id, 'moved');
  }

  erase(id: string): Promise<void> {
    return this.alone(id, async () => {
      const session = this.held.find(id);
      if (session === this.held.current.value) await this.held.openAnother(id);
      if (session) this.held.close(session);
      await session?.journal.flush();
      await this.database('readwrite', (store) => deletePicture(store, id));
      for (const { journal } of this.held.sessions.value) void journal.flush();
    });
  }

  async recover(id: string): Promise<void> {
    this.held.add(await recoverPicture(this.database, id));
    if (this.held.incident.value?.id === id) this.held.incident.value = undefined;
  }

  restore(from: Pick<PictureSummary, 'id' | 'modified' | 'binned'>, entry: JournalEntry): Promise<Restored> {
    return restorePicture(this, this.database, from, entry);
  }

  /** Runs `task` while no other tab edits the picture, unless a newer version wrote it. */
  private async alone(id: string, task: () => Promise<void>): Promise<void> {
    const claim = new AbortController();
    try {
      const free =
        this.held.find(id)?.editing ?? (await holdLock(lockName(this.database, id), 'try', claim.signal));
      if (!free) throw new Error('That picture is being edited in another tab. Close it there first.');
      checkNotNewer(await this.database('readonly', (store) => readRecord(store, ['picture', id])));
      await task();
    } finally {
      claim.abort();
      await new Promise((released) => setTimeout(released));
    }
  }
}
