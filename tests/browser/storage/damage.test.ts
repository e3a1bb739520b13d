import { expect } from 'chai';
import { newLayer } from '../../../src/document/picture.js';
import { headOf } from '../../../src/editor/core/actions.js';
import { transact } from '../../../src/editor/core/transact.js';
import { BLACK } from '../../../src/pixels/color.js';
import { undo } from '../../support/memory-editor.js';
import {
  blank,
  contentOf,
  dot,
  failureOf,
  idOf,
  pixelAt,
  profile,
  saved,
} from '../../support/stored-editor.js';

/** A sound picture, and a later one of two layers and five steps, which was open last. */
async function twoPictures() {
  const browser = profile();
  const editor = await browser.tab(blank('Sound'));
  await editor.shelf.add(blank('Hurt'));
  dot(editor, 1, 1);
  dot(editor, 100, 1);
  transact(editor, 'Add layer', ({ picture }) => ({
    ...picture,
    layers: [newLayer(1), newLayer(2, 'Ink')],
  }));
  editor.document.value.focusOn({ layerId: 2 });
  dot(editor, 2, 66);
  dot(editor, 3, 66);
  await saved(editor);
  await editor.close();
  return { browser, id: idOf(editor), picture: headOf(editor).picture };
}

const GARBAGE = [undefined, null, 'text', {}, new Uint32Array([0xffffffff])];

it('whichever record of its pixels or structure is lost or garbled, a picture is recovered exactly', async () => {
  const { browser, id, picture } = await twoPictures();
  const records = (await browser.records(id)).filter(([[kind]]) => kind === 'pixels' || kind === 'structure');
  expect(records).to.have.length(6);
  for (const [key, value] of records) {
    for (const garbage of GARBAGE) {
      await (garbage === undefined ? browser.delete(key) : browser.put(key, garbage));
      const damaged = await browser.records(id);
      const editor = await browser.tab(id);
      expect(editor.shelf.incident.value, `${key} as ${garbage}`).to.deep.equal({ kind: 'damaged', id });
      expect(idOf(editor)).to.not.equal(id);
      await (await editor.shelf.gallery()).recover(id);
      expect(contentOf(headOf(editor).picture)).to.deep.equal(contentOf(picture));
      expect([headOf(editor).name, headOf(editor).stepCount]).to.deep.equal(['Hurt (recovered)', 6]);
      expect(await browser.records(id)).to.deep.equal(damaged);
      await editor.close();
    }
    await browser.put(key, value);
  }
});

for (const fate of ['garbled', 'lost']) {
  it(`a picture with a ${fate} head is listed as damaged, and its pixels are recovered`, async () => {
    const { browser, id, picture } = await twoPictures();
    await (fate === 'lost' ? browser.delete(['picture', id]) : browser.put(['picture', id], 42));
    const editor = await browser.tab();
    expect(headOf(editor).name).to.equal('Sound');
    const gallery = await editor.shelf.gallery();
    expect((await gallery.list()).map(({ fault }) => fault)).to.deep.equal([undefined, 'damaged']);
    await gallery.recover(id);
    expect(contentOf(headOf(editor).picture)).to.deep.equal(contentOf(picture));
  });
}

it('a damaged undo step stops the undo there, and a copy keeps the steps after it', async () => {
  const { browser, id } = await twoPictures();
  const change = await browser.get(['change', id, 3]);
  const editor = await browser.tab();
  const noLayers = { ...change, undo: { ...change.undo, structure: { keys: { layers: { set: [] } } } } };
  for (const garbage of [noLayers, 'text']) {
    await browser.put(['change', id, 3], garbage);
    expect(await failureOf(editor.document.value.goTo(0))).to.include('undo history is damaged');
    expect(pixelAt(editor, 3, 66)).to.equal(BLACK);
  }
  await undo(editor.document.value);
  expect(pixelAt(editor, 3, 66)).to.equal(0);
  const { steps } = await (await editor.shelf.gallery()).read(id);
  expect(steps.map(({ label }) => label)).to.deep.equal(['Add layer', 'Dot 2, 66', 'Dot 3, 66']);
});

it('a picture from a newer version is refused and left untouched', async () => {
  const { browser, id } = await twoPictures();
  await browser.put(['picture', id], { ...(await browser.get(['picture', id])), format: 99 });
  const before = await browser.records(id);
  const editor = await browser.tab(id);
  const gallery = await editor.shelf.gallery();
  const attempts = ['rename', 'duplicate', 'bin', 'erase', 'recover', 'thumbnail'];
  expect(editor.problem).to.include('newer version');
  for (const attempt of attempts)
    expect(await failureOf(gallery[attempt](id, 'B'))).to.include('newer version');
  expect(await browser.records(id)).to.deep.equal(before);
});
