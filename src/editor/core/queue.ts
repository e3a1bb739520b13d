import { signal } from '@preact/signals-core';

/** Runs tasks in order. One that finds the queue idle starts at once. */
export class Queue {
  readonly busy = signal(false);
  private last: Promise<void> | undefined;

  /** `fail` hears what the task throws; the tasks after it still run. */
  run(task: () => void | Promise<void>, fail: (error: unknown) => void): Promise<void> {
    const earlier = this.last;
    let running: void | Promise<void>;
    try {
      running = earlier ? earlier.then(task) : task();
    } catch (error) {
      fail(error);
      return Promise.resolve();
    }
    if (!(running instanceof Promise)) return Promise.resolve();
    // A task that started at once may itself have added to the queue.
    const done: Promise<void> = Promise.all([running.catch(fail), this.last]).then(() => {
      if (this.last !== done) return;
      this.last = undefined;
      this.busy.value = false;
    });
    this.last = done;
    this.busy.value = true;
    return done;
  }
}
