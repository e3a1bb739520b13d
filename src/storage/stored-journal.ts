import { signal } from '@preact/signals-core';
import { get, type UseStore } from 'idb-keyval';
import type { SaveState } from '../editor/library.js';
import type { Change } from '../history/change.js';
import type { Head, Journal, JournalEntry } from '../history/journal.js';
import type { Step } from '../history/tree.js';
import { changeKey, stepKey, writeEntry, type StoredHead } from './picture-records.js';

/** Saves one picture as it changes, one write at a time. What is not on disk yet is served from memory. */
export class StoredJournal implements Journal {
  readonly state = signal<SaveState>('saved');
  private readonly held = new Map<number, Step>();
  private readonly heldChanges = new Map<number, Change>();
  private head: Head | undefined;
  private writing = false;

  constructor(
    private readonly database: UseStore,
    private readonly id: string,
    private stored?: StoredHead,
  ) {}

  record({ head, steps, changes }: JournalEntry): void {
    this.head = head;
    for (const step of steps) this.held.set(step.id, step);
    for (const [id, change] of changes) this.heldChanges.set(id, change);
    this.state.value = 'saving';
    if (!this.writing) void this.flush();
  }

  async steps(first: number, last: number): Promise<Map<number, Step>> {
    const steps = new Map<number, Step>();
    for (let id = Math.max(0, first); id <= last; id++)
      steps.set(id, this.held.get(id) ?? (await this.read(stepKey(this.id, id), id)));
    return steps;
  }

  async changes(ids: readonly number[]): Promise<Map<number, Change>> {
    const changes = new Map<number, Change>();
    for (const id of ids.filter(Boolean))
      changes.set(id, this.heldChanges.get(id) ?? (await this.read(changeKey(this.id, id), id)));
    return changes;
  }

  private async read<T>(key: IDBValidKey, step: number): Promise<T> {
    const record = await get<T>(key, this.database);
    if (record === undefined) throw new Error(`Undo step ${step} is missing from storage.`);
    return record;
  }

  private async flush(): Promise<void> {
    this.writing = true;
    try {
      while (this.head && this.head !== this.stored?.head) {
        const entry = { head: this.head, steps: [...this.held.values()], changes: new Map(this.heldChanges) };
        this.stored = await writeEntry(this.database, this.id, this.stored, entry);
        for (const step of entry.steps) if (this.held.get(step.id) === step) this.held.delete(step.id);
        for (const id of entry.changes.keys()) this.heldChanges.delete(id);
      }
      this.state.value = 'saved';
    } catch {
      this.state.value = 'failed'; // Everything stays in memory, and goes with the next write.
    } finally {
      this.writing = false;
    }
  }
}
