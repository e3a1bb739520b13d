import { expect, test } from 'vitest';
import { endlessJob, memoryHost } from '../../support/memory-host.js';

const file = new Blob();

test('a job gives its progress, its result and each loss once', async () => {
  const { runJob } = memoryHost({
    palette(_, { progress, loss }) {
      [0.5, 0.501, 1].forEach(progress);
      ['No names.', 'No names.'].forEach(loss);
      return [1, 2];
    },
  });
  const heard = [];
  const finished = await runJob('palette', file, { report: (done) => heard.push(done) });
  expect(finished).toEqual({ result: [1, 2], losses: ['No names.'] });
  expect(heard).toEqual([0.5, 1]);
});

test('a worker whose job threw takes the next one', async () => {
  const { runJob, workers } = memoryHost({
    open: () => Promise.reject(new Error('Bad')),
    palette: () => [7],
  });
  await expect(runJob('open', file)).rejects.toThrow('Bad');
  expect((await runJob('palette', file)).result).toEqual([7]);
  expect(workers).toHaveLength(1);
});

test('cancelling one job stops its worker and no other', async () => {
  const { runJob, workers } = memoryHost({ open: endlessJob, palette: () => [7] });
  const stop = new AbortController();
  const [stuck, other] = [runJob('open', file, { signal: stop.signal }), runJob('palette', file)];
  stop.abort(new Error('Enough'));
  await expect(stuck).rejects.toThrow('Enough');
  expect((await other).result).toEqual([7]);
  expect(workers.map(({ stopped }) => stopped)).toEqual([true, false]);
});

test('a worker that dies fails its job, and is not used again', async () => {
  const { runJob, workers } = memoryHost({ open: endlessJob, palette: () => [7] });
  const job = runJob('open', file);
  workers[0].broken();
  await expect(job).rejects.toThrow('ran out of memory');
  await runJob('palette', file);
  expect(workers.map(({ stopped }) => stopped)).toEqual([true, false]);
});
