import { signal } from '@preact/signals-core';

type Task = () => void | Promise<void>;

/** Given for a task that ended at once. Whoever returns it in turn keeps nobody waiting. */
export const FINISHED: Promise<void> = Promise.resolve();

const isRunning = (result: void | Promise<void>): result is Promise<void> =>
  result instanceof Promise && result !== FINISHED;

/** Runs what the user asks for in order. A task that finds the queue idle starts at once. */
export class Queue {
  readonly busy = signal(false);
  private last: Promise<void> | undefined;
  private lastEdit: Promise<unknown> | undefined;

  /** `fail` hears what the task throws; the tasks after it still run. A task must not wait for a later one. */
  run(task: Task, fail: (error: unknown) => void): Promise<void> {
    try {
      const result = this.last ? this.last.then(task) : task();
      return isRunning(result) ? this.holdFor(result.catch(fail)) : FINISHED;
    } catch (error) {
      fail(error);
      return FINISHED;
    }
  }

  /**
   * Runs something that alters the picture, once no other such thing is running. A task may wait for it, and
   * later tasks do whether or not that one does.
   */
  edit(task: Task): Promise<void> {
    try {
      const result = this.lastEdit ? this.lastEdit.then(task) : task();
      if (!isRunning(result)) return FINISHED;
      const release = (): void => void (this.lastEdit === ended && (this.lastEdit = undefined));
      const ended: Promise<void> = result.then(release, release);
      this.lastEdit = ended;
      void this.holdFor(ended);
      return result;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private holdFor(running: Promise<void>): Promise<void> {
    // A task that started at once may itself have added to the queue, and so may one that is running.
    const done: Promise<void> = Promise.all([running, this.last]).then(() => {
      if (this.last !== done) return;
      this.last = undefined;
      this.busy.value = false;
    });
    this.last = done;
    this.busy.value = true;
    return done;
  }
}
