/**
 * A long computation that pauses after each row of tiles, so that its caller may let the page breathe.
 * At a pause it may say how much is done, from 0 to 1.
 */
export type Work<T> = Generator<number | void, T, void>;

/** What a function gives that is sometimes quick and sometimes not. `T` must not be iterable. */
export type MaybeWork<T> = T | Work<T>;

const isWork = <T>(given: MaybeWork<T>): given is Work<T> => Symbol.iterator in Object(given);

export function* asWork<T>(given: MaybeWork<T>): Work<T> {
  return isWork(given) ? yield* given : given;
}

/**
 * `work` as the stretch from `from` to `to` of something longer. Until it says how far it is, that is guessed
 * from how often it has paused, of the `pauses` expected.
 */
export function* asStretch<T>(work: Work<T>, from: number, to: number, pauses = 256): Work<T> {
  let said: number | undefined;
  for (let paused = 1; ; paused++) {
    const { done, value } = work.next();
    if (done) return value;
    said = value ?? said;
    yield from + (to - from) * (said ?? 1 - Math.exp(-paused / pauses));
  }
}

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
