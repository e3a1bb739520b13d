import { signal } from '@preact/signals-core';
import type { OpenDocument } from '../../src/editor/core/open-document.js';
import type { Step } from '../../src/history/tree.js';

/** `done` led to the picture, `undone` is where redo leads, and `aside` is on another branch. */
export type Standing = 'done' | 'undone' | 'aside';

const PAGE = 1000;

/** The steps between the current one and those in view: all that is needed to tell how each stands. */
export class StepWindow {
  readonly steps = signal<ReadonlyMap<number, Step>>(new Map());
  /** What has been read since the document last moved. */
  private read: { readonly at: Step; first: number; last: number } | undefined;
  private wanted = { first: 0, last: 0 };
  private reading = false;

  constructor(readonly document: OpenDocument) {}

  hasRead(id: number): boolean {
    return this.read !== undefined && id >= this.read.first && id <= this.read.last;
  }

  /** The steps that are left out are `aside`. */
  standings(): Map<number, Standing> {
    const steps = this.steps.value;
    const { step } = this.document.head.value;
    const standings = new Map<number, Standing>([[step.id, 'done']]);
    for (let id = step.parent; id !== undefined; id = steps.get(id)?.parent) standings.set(id, 'done');
    for (let id = step.next; id !== undefined; id = steps.get(id)?.next) standings.set(id, 'undone');
    return standings;
  }

  async cover(first: number, last: number): Promise<void> {
    this.wanted = { first, last };
    if (this.reading) return;
    this.reading = true;
    try {
      while (await this.readMore());
    } catch {
      // Storage is failing, which the page says already. The next move or scroll tries again.
    } finally {
      this.reading = false;
    }
  }

  private async readMore(): Promise<boolean> {
    const { step } = this.document.head.value;
    const { wanted } = this;
    const read = this.read?.at === step ? this.read : undefined;
    let range: [number, number];
    if (!read)
      range = [
        Math.max(Math.min(wanted.first, step.id), step.id - PAGE),
        Math.min(Math.max(wanted.last, step.id), step.id + PAGE),
      ];
    else if (wanted.first < read.first) range = [Math.max(wanted.first, read.first - PAGE), read.first - 1];
    else if (wanted.last > read.last) range = [read.last + 1, Math.min(wanted.last, read.last + PAGE)];
    else return false;
    const page = await this.document.journal.steps(...range);
    this.read = {
      at: step,
      first: Math.min(range[0], read?.first ?? Infinity),
      last: Math.max(range[1], read?.last ?? 0),
    };
    this.steps.value = read ? new Map([...this.steps.value, ...page]) : page;
    return true;
  }
}
