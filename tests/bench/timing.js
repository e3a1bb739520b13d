import { build } from 'vite';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function stopwatch(act) {
  const start = performance.now();
  await act();
  return performance.now() - start;
}

/** Each run gives a time. They take turns, so that a busy moment costs all alike. */
export async function inTurns(rounds, ...runs) {
  const times = runs.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [at, run] of runs.entries()) times[at].push(await run());
  return times.map(median);
}

/** `times` are ours, then the other's. */
export const ratioRow = (work, against, atMost, times) => ({
  work,
  against,
  atMost,
  value: times[0] / times[1],
  unit: '× the time',
  times,
});

export const speedRow = (work, against, atLeast, times) => ({
  work,
  against,
  atLeast,
  value: times[1] / times[0],
  unit: '× the speed',
  times,
});

/** The script heap and the buffers of typed arrays, in MB, after a collection. */
export async function memoryOf(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

/** The address of a file of this folder, bundled with the sources it imports, for Node or a page to import. */
export async function bundled(name) {
  const lib = { entry: `tests/bench/${name}`, formats: ['es'] };
  const rollupOptions = { output: { codeSplitting: false } };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, lib, rollupOptions },
  });
  return `data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`;
}
