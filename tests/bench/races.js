// Fills and PNG against their peers, in Node.
import { bundled, speedRow, stopwatch } from './timing.js';

async function* race(cases) {
  for (const { name, against, target, ours, peer } of cases) {
    // The best of each, since a run that happens to collect the other's garbage can take twice as long.
    const times = [Infinity, Infinity];
    for (let round = 0; round < 21; round++)
      for (const [side, prepare] of [ours, peer].entries())
        times[side] = Math.min(times[side], await stopwatch(prepare()));
    yield speedRow(name, against, target, times);
  }
}

export async function* fills() {
  yield* race((await import(await bundled('fill-cases.js'))).fillCases);
}

export async function* png() {
  const { pngCases, pngSizes } = await import(await bundled('png-cases.js'));
  yield* race(pngCases);
  for (const { name, oursBytes, peerBytes } of pngSizes())
    yield { work: name, against: 'fast-png', atMost: 1, value: oursBytes / peerBytes, unit: '× the size' };
}
