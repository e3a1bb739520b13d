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
  private readonly steps = new Map<number, Step>();
  private readonly changes = new Map<number, Change>();
  private head: Head | undefined;
  private writing = false;

  constructor(
    private readonly database: UseStore,
    private readonly id: string,
    private stored?: StoredHead,
  ) {}

  record({ head, steps, changes }: JournalEntry): void {
    this.head = head;
    for (const step of steps) this.steps.set(step.id, step);
    for (const [id, change] of changes) this.changes.set(id, change);
    this.state.value = 'saving';
    if (!this.writing) void this.flush();
  }

  async step(id: number): Promise<Step> {
    return this.steps.get(id) ?? this.read(stepKey(this.id, id), id);
  }

  async change(id: number): Promise<Change> {
    return this.changes.get(id) ?? this.read(changeKey(this.id, id), id);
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
        const entry = { head: this.head, steps: [...this.steps.values()], changes: new Map(this.changes) };
        this.stored = await writeEntry(this.database, this.id, this.stored, entry);
        for (const step of entry.steps) if (this.steps.get(step.id) === step) this.steps.delete(step.id);
        for (const id of entry.changes.keys()) this.changes.delete(id);
      }
      this.state.value = 'saved';
    } catch {
      this.state.value = 'failed'; // Everything stays in memory, and goes with the next write.
    } finally {
      this.writing = false;
    }
  }
}
