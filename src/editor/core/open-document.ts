import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { existingCel, type Picture } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import type { Change, Snapshot } from '../../history/change.js';
import type { Head, Journal } from '../../history/journal.js';
import { rootStep, travel, type Step } from '../../history/tree.js';

/** Thrown by an attempt to change a picture that this tab may only look at. */
export class ReadOnly extends Error {}

/** A picture being edited. Every alteration goes to its journal as it is made. */
export class OpenDocument {
  /** Why the picture cannot be changed in this tab, while that is so. Each change then throws `ReadOnly`. */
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

  /** For `transact` alone. `change` leads from `builtOn` to `after`. After an undo it starts a new branch. */
  commit(label: string, builtOn: Picture, after: Snapshot, change: Change): void {
    this.checkEditable();
    const head = this.current.value;
    if (head.picture !== builtOn)
      throw new Error(`The picture changed meanwhile, so “${label}” was not done.`);
    const step: Step = { id: head.stepCount, parent: head.step.id, label, time: Date.now() };
    const steps = [{ ...head.step, next: step.id }, step];
    this.advance({ ...after, step, stepCount: step.id + 1 }, steps, new Map([[step.id, change]]));
  }

  /** Moves to any step of the tree. The editor does so through `moveInHistory`. */
  async goTo(stepId: number | undefined, onProgress?: (done: number) => void): Promise<void> {
    const head = this.current.value;
    if (stepId === undefined || stepId === head.step.id) return;
    this.checkEditable();
    const { relinked, ...arrival } = await travel(this.journal, head, head.step, stepId, onProgress);
    if (this.current.value.step !== head.step) return this.goTo(stepId, onProgress);
    this.advance(arrival, relinked);
  }

  /** Forgets every undo step. The picture stays as it is. */
  clearHistory(label = 'History cleared'): void {
    const step = rootStep(label, this.current.value.stepCount);
    this.advance({ step, rootId: step.id, stepCount: step.id + 1 }, [step]);
  }

  /** Remembered, but not an undo step. A tab that only looks may still look at any cel. */
  focusOn(address: Partial<CelAddress>): void {
    const head = this.current.value;
    const focus = existingCel(head.picture, { ...head.focus, ...address });
    if (focus.layerId === head.focus.layerId && focus.frameId === head.focus.frameId) return;
    if (this.refusal.value) this.show({ ...head, focus });
    else this.advance({ focus });
  }

  /** Remembered, but not an undo step. */
  rename(name: string): void {
    this.advance({ name });
  }

  /** Shows a head that is not this tab's to record, such as one that another tab saved. */
  show(head: Head): void {
    this.current.value = head;
  }

  private checkEditable(): void {
    if (this.refusal.value) throw new ReadOnly(this.refusal.value);
  }

  private advance(
    altered: Partial<Head>,
    steps: readonly Step[] = [],
    changes = new Map<number, Change>(),
  ): void {
    this.checkEditable();
    const head = { ...this.current.value, ...altered };
    this.journal.record({ head, steps, changes });
    this.current.value = head;
  }
}
