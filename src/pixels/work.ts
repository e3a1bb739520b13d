/**
 * A long computation that pauses after each row of tiles, so that its caller may let the page breathe.
 * At a pause it may say how much is done, from 0 to 1.
 */
export type Work<T> = Generator<number | void, T, void>;

/** Runs to the end without a pause. */
export function finish<T>(work: Work<T>): T {
  let state = work.next();
  while (!state.done) state = work.next();
  return state.value;
}

/** How long the page is kept waiting at a time, in milliseconds. */
const SLICE = 40;

/** Runs to the end, or to the first pause after `ms`. */
export function runFor<T>(work: Work<T>, ms = SLICE): IteratorResult<number | void, T> {
  const restAt = performance.now() + ms;
  let state = work.next();
  while (!state.done && performance.now() < restAt) state = work.next();
  return state;
}

/** Runs to the end, and lets other tasks run between slices. `onRest` may throw to stop it. */
export async function inSlices<T>(work: Work<T>, onRest?: (done: number | void) => void): Promise<T> {
  for (;;) {
    const { done, value } = runFor(work);
    if (done) return value;
    onRest?.(value);
    await new Promise((resume) => setTimeout(resume));
  }
}
