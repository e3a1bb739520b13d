import * as v from 'valibot';
import {
  celAddressOf,
  existingCel,
  newFrame,
  newLayer,
  newPicture,
  structureOf,
  type Picture,
} from '../document/picture.js';
import { named } from '../document/schemas.js';
import type { Structure } from '../document/structure.js';
import { checkedSize, checkedStructure, checkPicture } from '../document/validation.js';
import { applyEdit, type Change } from '../history/change.js';
import { firstEntry, type Head, type JournalEntry } from '../history/journal.js';
import type { HistoryReader } from '../history/tree.js';
import { wholeHistory } from '../history/whole-history.js';
import { sameSize, type Size } from '../pixels/rect.js';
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

/** A layer and a frame for each that the cels name. */
function structureFor(size: Size, keys: readonly string[]): Structure {
  const cels = keys.flatMap((key) => celAddressOf(key) ?? []);
  const ids = (field: 'layerId' | 'frameId'): number[] =>
    cels.length > 0 ? [...new Set(cels.map((cel) => cel[field]))].sort((a, b) => a - b) : [1];
  return {
    ...structureOf(newPicture(size)),
    layers: ids('layerId').map((id) => newLayer(id)),
    frames: ids('frameId').map((id) => newFrame(id)),
  };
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
  const { record, structure, pixels } = await database('readonly', async (store) => {
    const record = await readRecord(store, ['picture', id]);
    const { structure: fields } = await readStructure(store, id);
    checkNotNewer(record);
    const structure = attempt(() => checkedStructure(fields));
    return {
      record,
      structure,
      pixels: await readPixels(store, id, structure ?? attempt(() => checkedSize(record))),
    };
  });
  const cels = [...pixels.surfaces].filter(([key]) => celAddressOf(key));
  const size = structure ?? attempt(() => checkedSize(record)) ?? cels[0]?.[1];
  if (!size) throw new Error('Nothing of that picture can be read.');

  let picture: Picture = { ...(structure as Structure), surfaces: pixels.surfaces };
  if (!attempt(() => (checkPicture(picture), true))) {
    const surfaces = new Map(cels.filter(([, cel]) => sameSize(cel, size)));
    const { layers, frames, palette } = structure ?? structureFor(size, [...surfaces.keys()]);
    picture = { width: size.width, height: size.height, layers, frames, palette, surfaces };
  }
  const name = `${v.is(named, record) ? record.name : 'Picture'} (recovered)`;
  const bare = firstEntry(name, picture, 'Recovered');
  if (!isHeadRecord(record)) return bare;
  return replayed(storedHistory(database, id), { ...headFrom(record, picture), name }).catch(() => bare);
}
