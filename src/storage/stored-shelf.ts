import { computed } from '@preact/signals-core';
import type { Preferences } from '../editor/core/editor.js';
import { DamagedPicture, type PictureShelf } from '../editor/core/shelf.js';
import { messageOf } from '../editor/core/notices.js';
import type { JournalEntry } from '../history/journal.js';
import { patiently, type Database } from './database.js';
import { OpenPictures } from './open-pictures.js';
import { MissingPicture } from './picture-records.js';

const LAST_PICTURE = 'last-picture';

function shelfOf(pictures: OpenPictures): PictureShelf {
  const journals = computed(() => pictures.sessions.value.map(({ journal }) => journal));
  return {
    document: computed(() => pictures.current.value.document),
    saveState: computed(() => {
      const states = journals.value.map(({ state }) => state.value);
      return states.includes('failed') ? 'failed' : states.includes('saving') ? 'saving' : 'saved';
    }),
    trouble: computed(() => journals.value.map(({ trouble }) => trouble.value).find(Boolean)),
    incident: pictures.incident,
    binned: computed(() => pictures.current.value.binned.value),
    usage: computed(() => {
      const record = pictures.current.value.journal.stored.value?.record;
      return record && { pixels: record.pixels.bytes, history: record.historyBytes };
    }),
    open: (id) => pictures.open(id),
    add: async (entry) => pictures.add(entry),
    takeOver: () => pictures.current.value.takeOver(),
    beforeHandingOver: (finishWork) => void (pictures.finishWork = finishWork),
    prepareToLeave: () => pictures.sessions.value.forEach((session) => session.leaveNote()),
    gallery: async () => new (await import('./stored-gallery.js')).StoredGallery(pictures),
  };
}

/**
 * Opens the library on `wanted`: a stored picture's id, or a new picture. Failing that it opens the last picture,
 * the latest, or a blank one, and `problem` or the library's `incident` says why. Storage that is merely
 * silent is waited for. `close` does what closing the tab would.
 */
export async function openShelf(
  database: Database,
  preferences: Preferences,
  wanted?: string | JournalEntry,
): Promise<{ shelf: PictureShelf; problem?: string; close(): void }> {
  const pictures = new OpenPictures(database);
  let problem: string | undefined;
  if (typeof wanted === 'object') pictures.add(wanted);
  for (const id of new Set([wanted, preferences.get(LAST_PICTURE)])) {
    if (pictures.current.value || typeof id !== 'string') continue;
    await patiently(() => pictures.open(id)).catch((error: unknown) => {
      if (error instanceof DamagedPicture) pictures.incident.value ??= { kind: 'damaged', id };
      else if (id === wanted || !(error instanceof MissingPicture)) problem ??= messageOf(error);
    });
  }
  if (!pictures.current.value) await pictures.openAnother();
  pictures.current.subscribe(({ id }) => preferences.set(LAST_PICTURE, id));
  const close = (): void => pictures.sessions.value.forEach((session) => session.close());
  return { shelf: shelfOf(pictures), problem, close };
}
