import { signal } from '@preact/signals-core';
import { get } from 'idb-keyval';
import { existingCel } from '../document/picture.js';
import { OpenDocument } from '../editor/core/open-document.js';
import type { Head, JournalEntry } from '../history/journal.js';
import type { Database } from './database.js';
import { followHead } from './following.js';
import { randomId } from './head-record.js';
import { PartingNote } from './parting-note.js';
import { holdLock, lockName, type Claim, type Message } from './picture-lock.js';
import { readHead, type StoredHead } from './picture-records.js';
import { StoredJournal } from './stored-journal.js';

const READ_ONLY = 'This picture is being edited in another tab, so it is read-only here.';
/** How long a tab that is asked to hand over may keep silent. A frozen one never answers. */
const HANDOVER_MS = 3000;

export interface SessionHost {
  readonly database: Database;
  /** Resolves once all that is on screen, or waiting its turn, is part of the session's picture. */
  settle(session: PictureSession): Promise<void>;
  /** Storage was cleared under the session, which is saving its picture again. */
  vanished(session: PictureSession): void;
  /** The session holds work that it may no longer save under its id. */
  stranded(session: PictureSession): void;
}

/** One picture in one tab. The tab that holds its lock edits it; the others follow, and wait their turn. */
export class PictureSession {
  readonly journal: StoredJournal;
  readonly document: OpenDocument;
  readonly binned = signal(false);
  private readonly note: PartingNote;
  private readonly channel: BroadcastChannel;
  private claimed = new AbortController();
  private following = Promise.resolve();
  /** Ends the wait for the editor to hand over, after so many milliseconds. */
  private stopWaitingIn: ((ms: number) => void) | undefined;
  /** Counts changes of role, so that one that was overtaken while it waited does nothing. */
  private turn = 0;
  private closed = false;

  private constructor(
    private readonly host: SessionHost,
    readonly id: string,
    head: Head,
  ) {
    this.journal = new StoredJournal(host.database, id, {
      written: () => {
        this.tell('written');
        if (this.binned.peek()) void this.lookInBin();
      },
      vanished: () => this.startAgain(),
      conflicted: () => host.stranded(this),
    });
    this.document = new OpenDocument(id, head, this.journal);
    this.note = new PartingNote(`${lockName(host.database, id)}:unsaved`);
    this.journal.state.subscribe((state) => state === 'saved' && this.note.discard());
    this.channel = new BroadcastChannel(lockName(host.database, id));
    this.channel.onmessage = ({ data }: MessageEvent<Message>) => this.hear(data);
  }

  static create(host: SessionHost, entry: JournalEntry): PictureSession {
    const session = new PictureSession(host, randomId(), entry.head);
    void session.claim('wait');
    session.journal.record(entry);
    return session;
  }

  static async load(host: SessionHost, id: string): Promise<PictureSession> {
    const stored = await readHead(host.database, id);
    const session = new PictureSession(host, id, stored.head);
    session.journal.stored.value = stored;
    session.document.refusal.value = READ_ONLY;
    void session.lookInBin();
    if (!(await session.edit('try'))) {
      void session.edit('wait');
      void session.follow();
    }
    return session;
  }

  get editing(): boolean {
    return this.document.refusal.value === undefined;
  }

  async takeOver(): Promise<void> {
    if (this.editing) return;
    this.tell('asked');
    await new Promise<void>((resolve) => {
      let timer = setTimeout(resolve, HANDOVER_MS);
      this.stopWaitingIn = (ms) => {
        clearTimeout(timer);
        timer = setTimeout(resolve, ms);
      };
    });
    if (!this.editing && !this.closed) await this.edit('steal');
  }

  /** Writes the head again, which finds out whether the disk still holds the picture. */
  recheck(): void {
    if (this.editing) this.journal.record({ head: this.document.head.value, steps: [], changes: new Map() });
  }

  leaveNote(): void {
    const [stored, pending] = [this.journal.stored.value, this.journal.pending()];
    if (stored && pending) this.note.leave(stored.head, pending);
  }

  close(): void {
    this.closed = true;
    this.journal.stop();
    this.claimed.abort();
    this.channel.close();
  }

  private tell(message: Message): void {
    if (!this.closed) this.channel.postMessage(message);
  }

  private hear(message: Message): void {
    if (message === 'written') void this.follow();
    else if (message === 'finishing') this.stopWaitingIn?.(HANDOVER_MS);
    else if (message === 'yielded') this.stopWaitingIn?.(0);
    else if (message === 'asked' && this.editing) void this.standDown();
    if (message === 'moved' || (message === 'written' && this.binned.peek())) void this.lookInBin();
  }

  private async lookInBin(): Promise<void> {
    const since: unknown = await get(['binned', this.id], this.host.database).catch(() => undefined);
    this.binned.value = since !== undefined;
  }

  /** A new claim gives up the one before it. */
  private claim(claim: Claim): Promise<boolean> {
    this.claimed.abort();
    this.claimed = new AbortController();
    const name = lockName(this.host.database, this.id);
    return holdLock(name, claim, this.claimed.signal, () => void this.standDown());
  }

  private async edit(claim: Claim): Promise<boolean> {
    const turn = ++this.turn;
    if (!(await this.claim(claim))) return false;
    const upToDate = await this.follow();
    const head = this.document.head.value;
    const left = upToDate ? await this.note.take(head, this.journal) : undefined;
    if (this.closed || turn !== this.turn) return true;
    if (left && head.step === this.document.head.value.step) {
      this.journal.record(left);
      this.document.show(left.head);
    } else this.note.discard();
    this.document.refusal.value = undefined;
    if (!upToDate) this.recheck();
    return true;
  }

  private async standDown(): Promise<void> {
    const turn = ++this.turn;
    const reassuring = setInterval(() => this.tell('finishing'), HANDOVER_MS / 3);
    await this.host.settle(this);
    if (turn === this.turn) this.document.refusal.value = READ_ONLY;
    await this.journal.flush();
    clearInterval(reassuring);
    if (this.closed || turn !== this.turn) return;
    this.tell('yielded');
    if (this.journal.state.value === 'saved') void this.edit('wait');
    else this.host.stranded(this);
  }

  /** Shows what another tab has saved, unless this one has unsaved work. Resolves to whether it could be read. */
  private follow(): Promise<boolean> {
    const followed = this.following.then(async () => {
      const known = this.journal.stored.value;
      if (!known) return true;
      const latest = await followHead(this.host.database, this.id, known).catch(() => undefined);
      const untouched = this.journal.stored.value === known && this.journal.state.value === 'saved';
      if (latest && latest !== known && untouched) this.show(known, latest);
      return latest !== undefined;
    });
    this.following = followed.then(() => undefined);
    return followed;
  }

  /** The cel on show follows the other tab's only when that moves. */
  private show(known: StoredHead, latest: StoredHead): void {
    const { picture, focus } = latest.head;
    const moved = focus.layerId !== known.head.focus.layerId || focus.frameId !== known.head.focus.frameId;
    this.journal.stored.value = latest;
    this.document.show({
      ...latest.head,
      focus: moved ? focus : existingCel(picture, this.document.head.value.focus),
    });
  }

  /** The steps that were on disk have gone with it, so the history begins anew. */
  private startAgain(): void {
    if (!this.editing) {
      this.journal.stop();
      return this.host.stranded(this);
    }
    this.document.clearHistory('Saved again');
    this.host.vanished(this);
  }
}
