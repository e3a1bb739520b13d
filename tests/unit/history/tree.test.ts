import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { newPicture } from '../../../src/document/picture.js';
import { firstEntry } from '../../../src/history/journal.js';
import { wholeHistory } from '../../../src/history/whole-history.js';
import { commit, memoryDocument, redo } from '../../support/memory-editor.js';

// Each step adds its own id to the palette, so the palette spells the path from the root.
const start = () => memoryDocument(firstEntry('A', { ...newPicture({ width: 1, height: 1 }), palette: [] }));
const pathOf = (document) => document.head.value.picture.palette;

function grow(document) {
  const { picture, stepCount } = document.head.value;
  commit(document, `Step ${stepCount}`, { ...picture, palette: [...picture.palette, stepCount] });
}

test('a jump reaches any step of any tree, and redo then retraces the way to it', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(), { maxLength: 30 }), fc.nat(), async (parents, target) => {
      const document = start();
      const paths = [[]];
      for (const parent of parents) {
        await document.goTo(parent % paths.length);
        grow(document);
        paths.push([...paths[parent % paths.length], paths.length]);
      }
      const path = paths[target % paths.length];
      await document.goTo(target % paths.length);
      expect(pathOf(document)).toEqual(path);
      await document.goTo(0);
      for (let depth = 0; depth < path.length; depth++) await redo(document);
      expect(pathOf(document)).toEqual(path);
    }),
  );
});

test('a jump across 1,000 steps reads them in a few batches', async () => {
  const document = start();
  for (let step = 1; step <= 1000; step++)
    commit(document, 'Step', { ...document.head.value.picture, palette: [step] });
  const reads = [vi.spyOn(document.journal, 'steps'), vi.spyOn(document.journal, 'changes')];
  await document.goTo(1);
  expect(pathOf(document)).toEqual([1]);
  for (const read of reads) expect(read.mock.calls.length).toBeLessThan(15);
});

test('a stroke made while a jump loads is kept as a branch', async () => {
  const document = start();
  grow(document);
  const jump = document.goTo(0);
  grow(document);
  await jump;
  expect(pathOf(document)).toEqual([]);
  await document.goTo(2);
  expect(pathOf(document)).toEqual([1, 2]);
});

test('ids go on after the history is cleared, and start from 0 in a copy', async () => {
  const document = start();
  grow(document);
  document.clearHistory();
  grow(document);
  expect(document.head.value.step).toMatchObject({ id: 3, parent: 2 });
  const copy = await wholeHistory(document.journal, document.head.value);
  expect(copy.steps).toMatchObject([
    { id: 0, next: 1, label: 'History cleared' },
    { id: 1, parent: 0, label: 'Step 3' },
  ]);
});
