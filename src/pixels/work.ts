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
