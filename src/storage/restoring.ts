import { set } from 'idb-keyval';
import { DamagedPicture, type Gallery, type PictureSummary, type Restored } from '../editor/core/shelf.js';
import { renamed, type JournalEntry } from '../history/journal.js';
import type { Step } from '../history/tree.js';
import type { Database } from './database.js';
import { NewerPicture } from './head-record.js';
import { MissingPicture, writeEntry } from './picture-records.js';

const mark = ({ time, label }: Step): string => `${time} ${label}`;

/** Whether all the work in `backup` is in `here`, as it stands or in its history. */
function holdsAll(here: JournalEntry, backup: JournalEntry): boolean {
  // A file with no history keeps only the time of its one step.
  if (backup.steps.length === 1) return here.steps.some(({ time }) => time === backup.head.step.time);
  const marks = new Set(here.steps.map(mark));
  return backup.steps.every((step) => marks.has(mark(step)));
}

/**
 * Adds a backed-up picture under its own id. If another picture has that id and lacks some of its work, it goes
 * beside it, under an id made from its date, so that restoring twice adds nothing.
 */
export async function restorePicture(
  gallery: Gallery,
  database: Database,
  { id: ownId, modified, binned }: Pick<PictureSummary, 'id' | 'modified' | 'binned'>,
  entry: JournalEntry,
): Promise<Restored> {
  for (let copy = 0; ; copy++) {
    const id = copy === 0 ? ownId : `${ownId.slice(0, 100)}-${Math.floor(modified).toString(36)}-${copy}`;
    const here = await gallery.read(id).catch((error: unknown) => {
      if (error instanceof MissingPicture || error instanceof DamagedPicture || error instanceof NewerPicture)
        return error;
      throw error;
    });
    if (here instanceof MissingPicture) {
      const added = copy === 0 ? entry : renamed(entry, `${entry.head.name} (from backup)`);
      await writeEntry(database, id, undefined, added, modified);
      if (binned) await set(['binned', id], Date.now(), database);
      return copy === 0 ? 'added' : 'copied';
    }
    if (!(here instanceof Error) && holdsAll(here, entry)) {
      if (!binned) await gallery.unbin(id);
      return 'present';
    }
  }
}
