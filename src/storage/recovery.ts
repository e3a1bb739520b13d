import {
  existingCel,
  newFrame,
  newLayer,
  newPicture,
  structureOf,
  type Picture,
  type Structure,
} from '../document/picture.js';
import {
  celAddressOf,
  checkedSize,
  checkedStructure,
  checkPicture,
  isRecord,
} from '../document/validation.js';
import { firstEntry, type Head, type JournalEntry } from '../history/journal.js';
import { MemoryJournal } from '../history/memory-journal.js';
import { travel, type HistoryReader } from '../history/tree.js';
import { wholeHistory } from '../history/whole-history.js';
import { sameSize, type Size } from '../pixels/rect.js';
import type { Database } from './database.js';
import { checkNotNewer, isHeadRecord } from './head-record.js';
import { storedHistory } from './history-records.js';
import { headFrom } from './picture-records.js';
import { readPixels } from './pixel-reading.js';
import { readRecord } from './reading.js';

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

/** Changes hold results, so undoing them all and redoing them puts back every pixel and field that one ever set. */
async function replayed(history: HistoryReader, head: Head): Promise<JournalEntry> {
  const entry = await wholeHistory(history, head);
  const journal = new MemoryJournal();
  journal.record(entry);
  const root = await travel(journal, entry.head, entry.head.step, 0);
  const { picture } = await travel(journal, root, root.step, entry.head.step.id);
  return { ...entry, head: { ...entry.head, picture, focus: existingCel(picture, head.focus) } };
}

/** What is left of a damaged picture. It writes nothing. */
export async function recoverPicture(database: Database, id: string): Promise<JournalEntry> {
  const { record, structure, pixels } = await database('readonly', async (store) => {
    const [record, fields] = await Promise.all(
      ['picture', 'structure'].map((kind) => readRecord(store, [kind, id])),
    );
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
  const name = `${isRecord(record) && typeof record.name === 'string' ? record.name : 'Picture'} (recovered)`;
  const bare = firstEntry(name, picture, 'Recovered');
  if (!isHeadRecord(record)) return bare;
  return replayed(storedHistory(database, id), { ...headFrom(record, picture), name }).catch(() => bare);
}
