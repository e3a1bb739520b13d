import { expect, test } from 'vitest';
import { progress, runWork } from '../../../src/editor/core/progress.js';
import { Queue } from '../../../src/editor/core/queue.js';
import { raceClock } from '../../support/clock.js';
import { memoryEditor } from '../../support/memory-editor.js';

const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test('a task waits for one that an earlier task added', async () => {
  const queue = new Queue();
  const order = [];
  const slow = () => later(20).then(() => void order.push('added'));
  queue.run(async () => void queue.run(slow, expect.fail), expect.fail);
  await queue.run(() => void order.push('next'), expect.fail);
  expect(order).toEqual(['added', 'next']);
});

test('endless work shows how far it is, and stops when it is cancelled', async () => {
  const editor = memoryEditor();
  raceClock();
  const running = runWork(
    editor,
    'Counting',
    (function* () {
      for (;;) yield 0.25;
    })(),
  );
  expect(progress(editor).value).toMatchObject({ label: 'Counting', done: 0.25 });
  progress(editor).value.cancel();
  await expect(running).rejects.toThrow('Counting was cancelled');
  expect(progress(editor).value).toBeUndefined();
});
