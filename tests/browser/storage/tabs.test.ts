import { expect } from 'chai';
import { newFrame } from '../../../src/document/picture.js';
import { headOf, perform, runCommand } from '../../../src/editor/core/actions.js';
import { notice } from '../../../src/editor/core/notices.js';
import { transact } from '../../../src/editor/core/transact.js';
import { undo } from '../../support/memory-editor.js';
import { blank, dot, failureOf, idOf, profile, saved, until } from '../../support/stored-editor.js';
import { dots, editing, twoTabs } from './two-tabs.js';

it('the second tab follows strokes, undos, a rename and a cleared history', async () => {
  const { first, second } = await twoTabs();
  expect([editing(first), editing(second)]).to.deep.equal([true, false]);
  dot(first, 1, 0);
  await until(() => dots(second, 3).join('') === '110');
  await undo(first.document.value);
  dot(first, 2, 0);
  await until(() => dots(second, 3).join('') === '101');
  dot(first, 1, 0);
  first.document.value.clearHistory();
  first.document.value.rename('B');
  await until(() => headOf(second).name === 'B');
  expect(dots(second, 3)).to.deep.equal([1, 1, 1]);
});

it('a read-only tab refuses every change with a notice, and may look at other frames', async () => {
  const { browser, first, second } = await twoTabs();
  transact(first, 'Add frame', ({ picture }) => ({ ...picture, frames: [newFrame(1), newFrame(2)] }));
  await until(() => headOf(second).picture.frames.length === 2);
  const before = await browser.records();
  const document = second.document.value;
  for (const change of [
    () => perform(second, () => dot(second, 5, 5)),
    () => perform(second, () => document.rename('B')),
    () => perform(second, () => document.clearHistory()),
    () => runCommand(second, 'undo'),
  ]) {
    notice(second).value = undefined;
    await change();
    expect(notice(second).value.text).to.include('another tab');
  }
  document.focusOn({ frameId: 2 });
  expect(headOf(second).focus.frameId).to.equal(2);
  expect(await browser.records()).to.deep.equal(before);
  expect(await failureOf((await second.shelf.gallery()).bin(idOf(second)))).to.include('another tab');
});

it('the second tab becomes the editor when the first moves to another picture', async () => {
  const { first, second } = await twoTabs();
  dot(first, 1, 0);
  await first.shelf.add(blank('B'));
  await until(() => editing(second));
  dot(second, 2, 0);
  await saved(second);
  expect([dots(second, 3), editing(first)]).to.deep.equal([[1, 1, 1], true]);
});

it('taking over gets the unsaved strokes too, and goes to the tab that asked', async () => {
  const { browser, first, second } = await twoTabs();
  const third = await browser.tab(idOf(first));
  const tabs = [first, second, third];
  let editor = first;
  for (const [x, next] of [third, second, first, third].entries()) {
    const taken = next.shelf.takeOver();
    dot(editor, x + 1, 0);
    await taken;
    await until(() => tabs.every((tab) => editing(tab) === (tab === next)));
    expect(dots(next, x + 2)).to.not.include(0);
    editor = next;
  }
  expect(tabs.map((tab) => tab.shelf.incident.value)).to.deep.equal([undefined, undefined, undefined]);
});

it('a tab that loses its lock stops editing, and can take it from a holder that never answers', async () => {
  const browser = profile();
  const editor = await browser.tab(blank());
  await saved(editor);
  const frozen = navigator.locks.request(
    `${browser.name}:${idOf(editor)}`,
    { steal: true },
    () => new Promise(() => {}),
  );
  const stolenBack = frozen.catch((error) => error.name);
  await until(() => !editing(editor));
  await editor.shelf.takeOver();
  expect([editing(editor), await stolenBack]).to.deep.equal([true, 'AbortError']);
});

it('a tab that is taken over while it cannot save keeps its work in a copy', async () => {
  let failing = false;
  const { first, second } = await twoTabs(
    (database) => (mode, callback) =>
      failing && mode === 'readwrite' ? Promise.reject(new Error('Full.')) : database(mode, callback),
  );
  failing = true;
  dot(first, 1, 0);
  await second.shelf.takeOver();
  await until(() => first.shelf.incident.value?.kind === 'copied');
  failing = false;
  await saved(first);
  expect([headOf(first).name, dots(first, 2), dots(second, 2)]).to.deep.equal(['A (copy)', [1, 1], [1, 0]]);
});

it('without Web Locks the revision check keeps both strokes, one of them in a copy with its history', async () => {
  const browser = profile();
  Object.defineProperty(navigator, 'locks', { value: undefined, configurable: true });
  const first = await browser.tab(blank());
  dot(first, 0, 0);
  await saved(first);
  const second = await browser.tab(idOf(first));
  delete navigator.locks;
  dot(first, 1, 0);
  dot(second, 2, 0);
  await Promise.all([saved(first), saved(second)]);
  const stored = await Promise.all([first, second].map((tab) => browser.tab(idOf(tab))));
  expect(stored.map((tab) => dots(tab, 3).join(''))).to.deep.equal(['110', '101']);
  const copy = [first, second].find((tab) => headOf(tab).name === 'A (copy)');
  await copy.document.value.goTo(0);
  expect(dots(copy, 3)).to.deep.equal([0, 0, 0]);
});
