/** A long computation that pauses after each row of tiles, so that its caller may let the page breathe. */
export type Work<T> = Generator<void, T, void>;

/** Runs to the end without a pause. */
export function finish<T>(work: Work<T>): T {
  let state = work.next();
  while (!state.done) state = work.next();
  return state.value;
}
