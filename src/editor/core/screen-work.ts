import { signal } from '@preact/signals-core';
import type { Size } from '../../pixels/rect.js';
import { runFor, type Work } from '../../pixels/work.js';

/** Up to this many pixels, any work on one cel is quick. */
const SMALL = 1 << 20;
/** How long work may keep the page waiting before it goes to the background, in milliseconds. */
const PATIENCE = 50;
/** Such work ends sooner than this unless it is of another order, and is then better seen whole than in parts. */
const SMALL_PATIENCE = 150;

/** Does work on `images` of this size at once, or as much of it as the page can wait for. */
export function begin<T>(work: Work<T>, { width, height }: Size, images = 1): ReturnType<typeof runFor<T>> {
  return runFor(work, width * height * images <= SMALL ? SMALL_PATIENCE : PATIENCE);
}

/** Work for the screen, which nobody waits for. If it is long, it goes on between the page's other tasks. */
export class ScreenWork<T> {
  readonly result = signal<T | undefined>(undefined);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failure: unknown;

  constructor(
    private readonly work: Work<T>,
    size: Size,
  ) {
    const first = begin(work, size);
    if (first.done) this.result = signal(first.value);
    else this.goOn();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  /** What is left of it, for someone who must have the result. */
  *rest(): Work<T> {
    this.stop();
    if (this.failure) throw this.failure;
    return this.result.peek() ?? (yield* this.work);
  }

  private goOn(): void {
    this.timer = setTimeout(() => {
      try {
        const state = runFor(this.work);
        if (state.done) this.result.value = state.value;
        else this.goOn();
      } catch (error) {
        this.failure = error;
      }
    });
  }
}
