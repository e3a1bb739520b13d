import * as v from 'valibot';
import { existingCel } from '../document/picture.js';
import { celAddress, count } from '../document/checks/schemas.js';
import type { Change } from '../history/change.js';
import type { Head, JournalEntry } from '../history/journal.js';
import { changeBytes, travel, type HistoryReader } from '../history/tree.js';
import { isChange, stepSchema } from '../history/validation.js';

// A page that is going may not live to finish a transaction. So what it has not saved is also left in
// localStorage, which is written at once, and the picture's next editor saves it.

/** What fits localStorage once it is text. */
const MOST_BYTES = 2 ** 19;

const noteSchema = v.object({
  /** How many steps were on disk. */
  storedSteps: count,
  name: v.string(),
  focus: celAddress,
  stepId: count,
  rootId: count,
  stepCount: count,
  steps: v.array(stepSchema),
  changes: v.array(v.tuple([count, v.custom<Change>(isChange)])),
});

const packed = (_: string, value: unknown): unknown =>
  value instanceof Uint32Array ? { $words: value.join() } : value;

const packedWords = v.object({ $words: v.string() });

const unpacked = (_: string, value: unknown): unknown =>
  v.is(packedWords, value) ? Uint32Array.from(value.$words.match(/\d+/g) ?? [], Number) : value;

/** The unsaved steps of one picture. Where localStorage is blocked or full there is simply no note. */
export class PartingNote {
  private isOurs = false;

  constructor(private readonly key: string) {}

  leave(stored: Head, { head, steps, changes }: JournalEntry): void {
    if ([...changes.values()].reduce((sum, change) => sum + changeBytes(change), 0) > MOST_BYTES) return;
    const { name, focus, step, rootId, stepCount } = head;
    const note = { storedSteps: stored.stepCount, name, focus, stepId: step.id, rootId, stepCount, steps };
    try {
      localStorage.setItem(this.key, JSON.stringify({ ...note, changes: [...changes] }, packed));
      this.isOurs = true;
    } catch {
      // The browser's warning on leaving is then all there is.
    }
  }

  /** For when all that it holds is on disk. Another tab's note stays. */
  discard(): void {
    if (this.isOurs) localStorage.removeItem(this.key);
    this.isOurs = false;
  }

  /** What takes `stored` to where the note's writer stood. Nothing if there is no note, or it no longer fits. */
  async take(stored: Head, history: HistoryReader): Promise<JournalEntry | undefined> {
    try {
      const text = localStorage.getItem(this.key);
      if (text === null) return undefined;
      this.isOurs = true;
      return await replay(v.parse(noteSchema, JSON.parse(text, unpacked)), stored, history);
    } catch {
      return undefined;
    }
  }
}

async function replay(
  note: v.InferOutput<typeof noteSchema>,
  stored: Head,
  disk: HistoryReader,
): Promise<JournalEntry | undefined> {
  const steps = new Map(note.steps.map((step) => [step.id, step]));
  const newest = stored.stepCount - 1;
  // The write that was under way may have landed, but nobody else may have added a step.
  const fits =
    stored.stepCount === note.storedSteps ||
    (steps.has(newest) && (await disk.steps(newest, newest)).get(newest)?.time === steps.get(newest)?.time);
  if (!fits || stored.rootId !== note.rootId) return undefined;
  const changes = new Map(note.changes.filter(([id]) => id > newest));
  const history: HistoryReader = {
    steps: async (first, last) => new Map([...(await disk.steps(first, last)), ...steps]),
    changes: async (ids) => new Map([...(await disk.changes(ids)), ...changes]),
  };
  const from = steps.get(stored.step.id) ?? stored.step;
  const { picture, step, relinked } = await travel(history, stored, from, note.stepId);
  const { name, rootId, stepCount } = note;
  const head = { name, picture, focus: existingCel(picture, note.focus), step, rootId, stepCount };
  return { head, steps: [...steps.values(), ...relinked], changes };
}
