import { signal } from '@preact/signals-core';

/** Runs tasks in order. One that finds the queue idle starts at once. */
export class Queue {
  readonly busy = signal(false);
  private last: Promise<void> | undefined;

  /** `fail` hears what the task throws; the tasks after it still run. */
  run(task: () => void | Promise<void>, fail: (error: unknown) => void): Promise<void> {
    let running: void | Promise<void>;
    try {
      running = this.last ? this.last.then(task) : task();
    } catch (error) {
      fail(error);
      return Promise.resolve();
    }
    if (!(running instanceof Promise)) return Promise.resolve();
    const done: Promise<void> = running.catch(fail).then(() => {
      if (this.last !== done) return;
      this.last = undefined;
      this.busy.value = false;
    });
    this.last = done;
    this.busy.value = true;
    return done;
  }
}
