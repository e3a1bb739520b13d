import { computed, signal } from '@preact/signals-core';
import type { UseStore } from 'idb-keyval';
import { newPicture } from '../document/picture.js';
import type { Preferences } from '../editor/editor.js';
import type { Library } from '../editor/library.js';
import { messageOf } from '../editor/notices.js';
import { OpenDocument } from '../editor/open-document.js';
import { firstEntry, type JournalEntry } from '../history/journal.js';
import { listPictures, readHead } from './picture-records.js';
import { StoredJournal } from './stored-journal.js';

const LAST_PICTURE = 'last-picture';
const FIRST_SIZE = { width: 64, height: 64 };

interface Opened {
  readonly document: OpenDocument;
  readonly journal: StoredJournal;
}

async function load(database: UseStore, id: string): Promise<Opened> {
  const stored = await readHead(database, id);
  const journal = new StoredJournal(database, id, stored);
  return { document: new OpenDocument(id, stored.head, journal), journal };
}

function create(database: UseStore, entry: JournalEntry): Opened {
  const id = [...crypto.getRandomValues(new Uint32Array(2))].map((word) => word.toString(36)).join('');
  const journal = new StoredJournal(database, id);
  journal.record(entry);
  return { document: new OpenDocument(id, entry.head, journal), journal };
}

/**
 * Opens the library on `wanted`: a stored picture's id, or a new picture. Failing that it opens the last picture,
 * or a blank one, and `problem` says why.
 */
export async function openLibrary(
  database: UseStore,
  preferences: Preferences,
  wanted?: string | JournalEntry,
): Promise<{ library: Library; problem?: string }> {
  let problem: string | undefined;
  let first = typeof wanted === 'object' ? create(database, wanted) : undefined;
  for (const id of [wanted, preferences.get(LAST_PICTURE)]) {
    if (first || typeof id !== 'string') continue;
    first = await load(database, id).catch((error: unknown) => void (problem ??= messageOf(error)));
  }
  const opened = signal(first ?? create(database, firstEntry('Untitled', newPicture(FIRST_SIZE))));
  opened.subscribe(({ document }) => preferences.set(LAST_PICTURE, document.id));
  const library: Library = {
    document: computed(() => opened.value.document),
    saveState: computed(() => opened.value.journal.state.value),
    list: () => listPictures(database),
    async open(id) {
      if (id !== opened.value.document.id) opened.value = await load(database, id);
    },
    async add(entry) {
      opened.value = create(database, entry);
    },
  };
  return { library, problem };
}
