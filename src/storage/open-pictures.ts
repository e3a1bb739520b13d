import { computed, effect, signal, untracked } from '@preact/signals-core';
import { newPicture } from '../document/picture.js';
import type { Incident } from '../editor/core/shelf.js';
import { firstEntry, renamed, type Head, type JournalEntry } from '../history/journal.js';
import { wholeHistory, withoutHistory } from '../history/whole-history.js';
import { patiently, type Database } from './database.js';
import { listPictures } from './listing.js';
import { PictureSession, type SessionHost } from './picture-session.js';

const FIRST_SIZE = { width: 64, height: 64 };

/** The pictures that this tab holds: the one on show, and any that it left before all of it was saved. */
export class OpenPictures implements SessionHost {
  /** The last is the one on show. */
  readonly sessions = signal<readonly PictureSession[]>([]);
  readonly current = computed(() => this.sessions.value[this.sessions.value.length - 1]);
  readonly incident = signal<Incident | undefined>(undefined);
  /** Completes the work in hand on the picture on show. */
  finishWork = (): Promise<void> => Promise.resolve();
  private readonly rescuing = new WeakSet<PictureSession>();

  constructor(readonly database: Database) {
    database.onClosed(() => this.sessions.value.forEach((session) => session.recheck()));
    effect(() => {
      const done = this.sessions.value.slice(0, -1).filter(({ journal }) => journal.state.value === 'saved');
      untracked(() => done.forEach((session) => this.close(session)));
    });
  }

  find(id: string): PictureSession | undefined {
    return this.sessions.value.find((session) => session.id === id);
  }

  async open(id: string): Promise<void> {
    this.show(this.find(id) ?? (await PictureSession.load(this, id)));
  }

  add(entry: JournalEntry): void {
    this.show(PictureSession.create(this, entry));
  }

  /** Opens the latest picture other than `except` if it can, and else a blank one. */
  async openAnother(except?: string): Promise<void> {
    try {
      const pictures = await patiently(() => listPictures(this.database));
      const latest = pictures.find(({ id, binned, fault }) => id !== except && !binned && !fault);
      if (latest) return await patiently(() => this.open(latest.id));
    } catch {
      // Storage that fails says so when the blank picture is saved.
    }
    this.add(firstEntry('Untitled', newPicture(FIRST_SIZE)));
  }

  /** Gives up whatever the session has not saved. It must not be the only one. */
  close(session: PictureSession): void {
    session.close();
    this.sessions.value = this.sessions.value.filter((other) => other !== session);
  }

  async settle(session: PictureSession): Promise<void> {
    if (session === this.current.value) await this.finishWork();
  }

  vanished({ id }: PictureSession): void {
    this.incident.value = { kind: 'cleared', id };
  }

  /** Its work goes on in a copy. */
  async stranded(session: PictureSession): Promise<void> {
    if (this.rescuing.has(session)) return;
    this.rescuing.add(session);
    session.journal.stop();
    await this.settle(session);
    let head: Head;
    let entry: JournalEntry;
    do {
      head = session.document.head.value;
      entry = await wholeHistory(session.journal, head).catch(() => withoutHistory(head));
    } while (head !== session.document.head.value);
    const copy = PictureSession.create(this, renamed(entry, `${head.name} (copy)`));
    session.close();
    this.sessions.value = this.sessions.value.map((other) => (other === session ? copy : other));
    this.incident.value = { kind: 'copied', id: copy.id };
  }

  private show(session: PictureSession): void {
    this.sessions.value = [...this.sessions.value.filter((other) => other !== session), session];
  }
}
