import * as v from 'valibot';
import { existingCel, isImageKey } from '../document/picture.js';
import { salvagePicture, withEveryImageShown } from '../document/checks/salvage.js';
import { named } from '../document/checks/schemas.js';
import { checkedSize, checkPicture } from '../document/checks/validation.js';
import { applyEdit, type Change } from '../history/change.js';
import { firstEntry, type Head, type JournalEntry } from '../history/journal.js';
import type { HistoryReader } from '../history/tree.js';
import { wholeHistory } from '../history/whole-history.js';
import { inSlices } from '../pixels/work.js';
import type { Database } from './database.js';
import { checkNotNewer, isHeadRecord } from './head-record.js';
import { storedHistory } from './history-records.js';
import { headFrom } from './picture-records.js';
import { readPixels } from './pixel-reading.js';
import { readRecord } from './reading.js';
import { readStructure } from './structure-records.js';

function attempt<T>(check: () => T): T | undefined {
  try {
    return check();
  } catch {
    return undefined;
  }
}

/** Changes hold results, so undoing them all and redoing them puts back every pixel and entry that one ever set. */
async function replayed(history: HistoryReader, head: Head): Promise<JournalEntry> {
  const entry = await wholeHistory(history, head);
  const ancestry: Change[] = [];
  for (let { step } = entry.head; step.parent !== undefined; step = entry.steps[step.parent])
    ancestry.push(entry.changes.get(step.id) as Change);
  let { picture } = head;
  for (const edit of [...ancestry.map(({ undo }) => undo), ...ancestry.reverse().map(({ redo }) => redo)])
    ({ picture } = await inSlices(applyEdit(picture, edit)));
  checkPicture(picture);
  return { ...entry, head: { ...entry.head, picture, focus: existingCel(picture, head.focus) } };
}

/** What is left of a damaged picture. It writes nothing. */
export async function recoverPicture(database: Database, id: string): Promise<JournalEntry> {
  const { record, fields, known, pixels } = await database('readonly', async (store) => {
    const record = await readRecord(store, ['picture', id]);
    const { structure: fields } = await readStructure(store, id);
    checkNotNewer(record);
    const known = attempt(() => checkedSize(fields)) ?? attempt(() => checkedSize(record));
    return { record, fields, known, pixels: await readPixels(store, id, known) };
  });
  const size = known ?? [...pixels.surfaces].find(([key]) => isImageKey(key))?.[1];
  if (!size) throw new Error('Nothing of that picture can be read.');

  const salvaged = salvagePicture(size, fields, pixels.surfaces);
  const name = `${v.is(named, record) ? record.name : 'Picture'} (recovered)`;
  const entry = isHeadRecord(record)
    ? await replayed(storedHistory(database, id), { ...headFrom(record, salvaged), name }).catch(
        () => undefined,
      )
    : undefined;
  const picture = withEveryImageShown(entry?.head.picture ?? salvaged);
  // The steps know nothing of layers that are added here.
  return picture === entry?.head.picture ? entry : firstEntry(name, picture, 'Recovered');
}
