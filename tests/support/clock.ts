// Whether work is cut into slices goes by the clock, so tests set the clock: no result depends on the machine's load.

/** No work is ever long. Every unit test starts so. */
export function stopClock() {
  performance.now = () => 0;
}

/** No work gets past one pause in a slice. */
export function raceClock() {
  let now = 0;
  performance.now = () => (now += 1000);
}
