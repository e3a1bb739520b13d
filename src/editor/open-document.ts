import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { existingCel, type CelAddress, type Picture } from '../document/picture.js';
import { changeBetween, type Change } from '../history/change.js';
import type { Head, Journal } from '../history/journal.js';
import { travel, type Step } from '../history/tree.js';

/** A picture being edited. Every alteration goes to its journal as it is made. */
export class OpenDocument {
  /** Why the picture cannot be changed in this tab, while that is so. */
  readonly refusal = signal<string | undefined>(undefined);
  private readonly current: Signal<Head>;

  constructor(
    readonly id: string,
    head: Head,
    readonly journal: Journal,
  ) {
    this.current = signal(head);
  }

  get head(): ReadonlySignal<Head> {
    return this.current;
  }

  /** Makes one undo step, unless `picture` equals the current one. After an undo it starts a new branch. */
  commit(label: string, picture: Picture, focus: CelAddress = this.current.value.focus): void {
    const head = this.current.value;
    const after = { picture, focus: existingCel(picture, focus) };
    const change = changeBetween(head, after);
    if (!change) return;
    const step: Step = { id: head.stepCount, parent: head.step.id, label, time: Date.now() };
    const steps = [{ ...head.step, next: step.id }, step];
    this.advance({ ...after, step, stepCount: step.id + 1 }, steps, new Map([[step.id, change]]));
  }

  /** Moves to any step of the tree. Run it through the editor's queue: nothing may be committed meanwhile. */
  async goTo(stepId: number | undefined): Promise<void> {
    if (stepId === undefined) return;
    const head = this.current.value;
    const { relinked, ...arrival } = await travel(this.journal, head, head.step, stepId);
    this.advance(arrival, relinked);
  }

  undo(): Promise<void> {
    return this.goTo(this.current.value.step.parent);
  }

  redo(): Promise<void> {
    return this.goTo(this.current.value.step.next);
  }

  /** Remembered, but not an undo step. */
  focusOn(address: Partial<CelAddress>): void {
    const { picture, focus } = this.current.value;
    this.advance({ focus: existingCel(picture, { ...focus, ...address }) });
  }

  /** Remembered, but not an undo step. */
  rename(name: string): void {
    this.advance({ name });
  }

  private advance(
    altered: Partial<Head>,
    steps: readonly Step[] = [],
    changes = new Map<number, Change>(),
  ): void {
    const head = { ...this.current.value, ...altered };
    this.journal.record({ head, steps, changes });
    this.current.value = head;
  }
}
