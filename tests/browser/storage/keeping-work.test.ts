import { expect } from 'chai';
import { perform } from '../../../src/editor/core/actions.js';
import { StorageFull } from '../../../src/editor/core/shelf.js';
import { press, release } from '../../../src/editor/drawing/pointing.js';
import { finishWork, workState } from '../../../src/editor/drawing/work-in-hand.js';
import { NotAnswering } from '../../../src/storage/database.js';
import { tools } from '../../../src/tools/toolbox.js';
import { NO_KEYS, undo } from '../../support/memory-editor.js';
import { dot, idOf, saved, until } from '../../support/stored-editor.js';
import { dots, editing, twoTabs } from './two-tabs.js';

it('taking over gets an open polygon, which until then is not called saved', async () => {
  const { first, second } = await twoTabs();
  const polygon = { tool: tools.find(({ id }) => id === 'polygon'), secondary: false };
  for (const [x, y] of [
    [2, 0],
    [9, 0],
    [9, 9],
  ]) {
    press(first, polygon, { x, y }, NO_KEYS);
    release(first);
  }
  expect(workState(first).value).to.equal('unfinished');
  await second.shelf.takeOver();
  expect(dots(second, 5)).to.deep.equal([1, 0, 1, 1, 1]);
});

it('taking over waits for the edits in the queue', async () => {
  const { first, second } = await twoTabs();
  let proceed;
  void perform(first, () => new Promise((resolve) => (proceed = resolve)));
  void perform(first, () => dot(first, 1, 0));
  expect(workState(first).value).to.equal('saving');
  const asked = new Promise<void>((resolve) =>
    first.shelf.beforeHandingOver(() => (resolve(), finishWork(first))),
  );
  const taken = second.shelf.takeOver();
  await asked;
  proceed();
  await taken;
  expect([dots(second, 2), first.shelf.incident.value]).to.deep.equal([[1, 1], undefined]);
});

it('a tab learns that its picture went to the bin, and that a change brought it back', async () => {
  const { first, second } = await twoTabs();
  await (await first.shelf.gallery()).bin(idOf(first));
  await until(() => second.shelf.binned.value && editing(second));
  expect(first.shelf.binned.value).to.equal(false);
  dot(second, 1, 0);
  await until(() => !second.shelf.binned.value);
});

it('clearing the history is one transaction', async () => {
  let writes = 0;
  const { browser, first } = await twoTabs((database) => (mode, callback) => {
    if (mode === 'readwrite') writes++;
    return database(mode, callback);
  });
  writes = 0;
  first.document.value.clearHistory();
  await saved(first);
  const history = (await browser.records()).filter(([[kind]]) => kind === 'step' || kind === 'change');
  expect([writes, history.length]).to.deep.equal([1, 1]);
});

it('a tab that finds storage silent waits for its picture', async () => {
  const { browser, first } = await twoTabs();
  let silences = 2;
  const late = await browser.tab(
    idOf(first),
    (database) => (mode, callback) =>
      silences-- > 0 ? Promise.reject(new NotAnswering()) : database(mode, callback),
  );
  expect([idOf(late), late.problem]).to.deep.equal([idOf(first), undefined]);
});

/** A tab whose writes stop arriving after the first `landing` of them, as those of a page that is going do. */
async function leavingTab(landing) {
  let left = Infinity;
  const tabs = await twoTabs((database) => (mode, callback) => {
    if (mode === 'readonly' || left === Infinity) return database(mode, callback);
    return (left-- > 0 ? database(mode, callback) : Promise.resolve()).then(() => new Promise(() => {}));
  });
  left = landing;
  return tabs;
}

for (const landing of [0, 1]) {
  it(`strokes that a closing tab had no time to save reach the next editor, after ${landing} writes`, async () => {
    const { first, second } = await leavingTab(landing);
    dot(first, 1, 0);
    await undo(first.document.value);
    dot(first, 2, 0);
    dot(first, 3, 0);
    first.shelf.prepareToLeave();
    await first.close();
    await until(() => editing(second));
    await saved(second);
    expect(dots(second, 4)).to.deep.equal([1, 0, 1, 1]);
    await second.document.value.goTo(2);
    expect(dots(second, 4)).to.deep.equal([1, 1, 0, 0]);
    expect(Object.keys(localStorage).join()).to.not.include(idOf(second));
  });
}

it('a note of unsaved strokes is not laid over work that was done since', async () => {
  const { browser, first, second } = await leavingTab(0);
  dot(first, 1, 0);
  first.shelf.prepareToLeave();
  const key = Object.keys(localStorage).find((name) => name.includes(idOf(first)));
  const note = localStorage.getItem(key);
  localStorage.removeItem(key);
  await first.close();
  await until(() => editing(second));
  dot(second, 2, 0);
  await saved(second);
  await second.close();
  localStorage.setItem(key, note);
  expect(dots(await browser.tab(idOf(second)), 3)).to.deep.equal([1, 0, 1]);
});

it('history can be cleared in storage so full that it allows only deleting', async () => {
  let isFull = false;
  const { browser, first } = await twoTabs((database) => async (mode, callback) => {
    if (!isFull || mode === 'readonly') return database(mode, callback);
    const put = () => {
      throw new StorageFull('Full.');
    };
    const result = await database(mode, (store) => callback(Object.assign(store, { put })));
    isFull = false;
    return result;
  });
  isFull = true;
  first.document.value.clearHistory();
  await saved(first);
  expect((await browser.records()).filter(([[kind]]) => kind === 'change')).to.deep.equal([]);
});

it('a tab that is slow to hand over is waited for, while it says that it is finishing', async () => {
  const { browser, first, second } = await twoTabs();
  const channel = new BroadcastChannel(`${browser.name}:${idOf(first)}`);
  let reassurances = 0;
  const slow = new Promise<void>((resolve) => {
    channel.onmessage = ({ data }) => data === 'finishing' && ++reassurances === 4 && resolve();
  });
  void perform(first, () => slow.then(() => dot(first, 1, 0)));
  await second.shelf.takeOver();
  channel.close();
  expect([dots(second, 2), first.shelf.incident.value]).to.deep.equal([[1, 1], undefined]);
}).timeout(20_000);
