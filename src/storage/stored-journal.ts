import { computed, signal } from '@preact/signals-core';
import type { SaveState } from '../editor/core/shelf.js';
import { messageOf } from '../editor/core/notices.js';
import type { Change } from '../history/change.js';
import type { Head, Journal, JournalEntry } from '../history/journal.js';
import { MemoryJournal } from '../history/memory-journal.js';
import type { HistoryReader, Step } from '../history/tree.js';
import { PATIENCE_MS, type Database } from './database.js';
import { storedHistory } from './history-records.js';
import { Conflict, MissingPicture, writeEntry, type StoredHead } from './picture-records.js';

const FIRST_RETRY_MS = 250;
const SLOWEST_RETRY_MS = 4000;

export interface JournalListener {
  written(): void;
  /** The picture has gone from the disk. The next write stores all of it. */
  vanished(): void;
  /** Someone else has written. This journal writes no more. */
  conflicted(): void;
}

/** Saves one picture as it changes, one write at a time. What is not on disk yet is served from memory. */
export class StoredJournal implements Journal {
  readonly stored = signal<StoredHead | undefined>(undefined);
  readonly trouble = signal<string | undefined>(undefined);
  private readonly unsaved = signal<{ readonly head: Head } | undefined>(undefined);
  readonly state = computed((): SaveState => {
    if (!this.unsaved.value) return 'saved';
    return this.trouble.value ? 'failed' : 'saving';
  });
  private readonly memory = new MemoryJournal();
  private readonly disk: HistoryReader;
  private writing: Promise<void> | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private retryMs = FIRST_RETRY_MS;
  private stopped = false;

  constructor(
    private readonly database: Database,
    private readonly id: string,
    private readonly listener: JournalListener,
  ) {
    this.disk = storedHistory(database, id);
  }

  record(entry: JournalEntry): void {
    this.memory.record(entry);
    this.unsaved.value = { head: entry.head };
    if (this.retry === undefined) void this.flush();
  }

  async steps(first: number, last: number): Promise<Map<number, Step>> {
    const { rootId = 0, stepCount = 0 } = this.stored.peek()?.head ?? {};
    const held = await this.memory.steps(first, last);
    const read = await this.disk
      .steps(Math.max(first, rootId), Math.min(last, stepCount - 1))
      .catch((error: unknown) => (held.has(last) ? [] : Promise.reject(error)));
    return new Map([...read, ...held]);
  }

  async changes(ids: readonly number[]): Promise<Map<number, Change>> {
    const { rootId = 0, stepCount = 0 } = this.stored.peek()?.head ?? {};
    const held = await this.memory.changes(ids);
    const read = await this.disk.changes(ids.filter((id) => id > rootId && id < stepCount));
    return new Map([...read, ...held]);
  }

  /** Writes now. It settles once all is saved or a write has failed, and never rejects. */
  flush(): Promise<void> {
    clearTimeout(this.retry);
    this.retry = undefined;
    // The wait lets records made in one go share a transaction.
    return (this.writing ??= Promise.resolve().then(() => this.writeAll()));
  }

  /** What is not known to be on disk yet. */
  pending(): JournalEntry | undefined {
    return this.unsaved.value && !this.stopped ? { ...this.unsaved.value, ...this.memory.held() } : undefined;
  }

  /** Gives up what is unsaved. */
  stop(): void {
    this.stopped = true;
  }

  private async writeAll(): Promise<void> {
    while (this.unsaved.value && !this.stopped) {
      try {
        await this.write(this.unsaved.value);
      } catch (error) {
        if (error instanceof MissingPicture) {
          this.stored.value = undefined;
          this.listener.vanished();
        } else if (error instanceof Conflict) {
          this.stop();
          this.listener.conflicted();
        } else {
          this.trouble.value = messageOf(error);
          this.retry = setTimeout(() => this.flush(), this.retryMs);
          this.retryMs = Math.min(2 * this.retryMs, SLOWEST_RETRY_MS);
          break;
        }
      }
    }
    this.writing = undefined;
  }

  private async write(unsaved: { readonly head: Head }): Promise<void> {
    const held = this.memory.held();
    const watchdog = setTimeout(() => (this.trouble.value = 'Saving is taking a long time.'), PATIENCE_MS);
    try {
      this.stored.value = await writeEntry(this.database, this.id, this.stored.value, {
        ...unsaved,
        ...held,
      });
    } finally {
      clearTimeout(watchdog);
    }
    this.memory.forget(held);
    this.retryMs = FIRST_RETRY_MS;
    this.listener.written();
    if (this.unsaved.value === unsaved) this.unsaved.value = undefined;
    this.trouble.value = undefined;
  }
}
