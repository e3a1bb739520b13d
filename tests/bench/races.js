// Fills and PNG against their peers, in Node.
import { bundled, inTurns, speedRow, stopwatch } from './timing.js';

async function* race(cases) {
  for (const { name, against, target, ours, peer } of cases) {
    const times = await inTurns(21, ...[ours, peer].map((prepare) => () => stopwatch(prepare())));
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
