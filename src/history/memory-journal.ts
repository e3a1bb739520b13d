import type { Change } from './change.js';
import type { Journal, JournalEntry } from './journal.js';
import type { Step } from './tree.js';

/** A journal that keeps steps and changes until they are taken away. */
export class MemoryJournal implements Journal {
  private readonly stepsById = new Map<number, Step>();
  private readonly changesById = new Map<number, Change>();
  private rootId = 0;

  record({ head, steps, changes }: JournalEntry): void {
    if (head.rootId !== this.rootId) {
      this.rootId = head.rootId;
      this.stepsById.clear();
      this.changesById.clear();
    }
    for (const step of steps) this.stepsById.set(step.id, step);
    for (const [id, change] of changes) this.changesById.set(id, change);
  }

  async steps(first: number, last: number): Promise<Map<number, Step>> {
    return pick(
      this.stepsById,
      Array.from({ length: last - first + 1 }, (_, index) => first + index),
    );
  }

  async changes(ids: readonly number[]): Promise<Map<number, Change>> {
    return pick(this.changesById, ids);
  }

  /** All that it holds now. */
  held(): Omit<JournalEntry, 'head'> {
    return { steps: [...this.stepsById.values()], changes: new Map(this.changesById) };
  }

  /** Lets go of what `held` gave, but for the steps that have altered since. */
  forget({ steps, changes }: Omit<JournalEntry, 'head'>): void {
    for (const step of steps) if (this.stepsById.get(step.id) === step) this.stepsById.delete(step.id);
    for (const id of changes.keys()) this.changesById.delete(id);
  }
}

const pick = <T>(values: ReadonlyMap<number, T>, ids: readonly number[]): Map<number, T> =>
  new Map(ids.filter((id) => values.has(id)).map((id) => [id, values.get(id) as T]));
