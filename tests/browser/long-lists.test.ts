import { expect } from 'chai';
import '../../components/timeline/timeline-grid.js';
import { newFrame, newLayer, newPicture } from '../../src/document/picture.js';
import { runCommand } from '../../src/editor/core/actions.js';
import { endStroke } from '../../src/editor/drawing/gesture.js';
import { hold, memoryEditor } from '../support/memory-editor.js';

const numbered = (length, make) => Array.from({ length }, (_, at) => make(at + 1));

const largest = () =>
  memoryEditor({
    ...newPicture({ width: 16, height: 16 }),
    layers: numbered(256, newLayer),
    frames: numbered(4096, newFrame),
  });

async function settle() {
  for (let turn = 0; turn < 3; turn++) await new Promise(requestAnimationFrame);
}

async function mount(editor) {
  const element = Object.assign(document.createElement('jaggies-timeline-grid'), { editor });
  Object.assign(element.style, { width: '400px', height: '200px' });
  document.body.replaceChildren(element);
  await settle();
  return (selector) => [...element.shadowRoot.querySelectorAll(selector)];
}

it('of 4,096 frames only those in view are in the page, and the current one is scrolled to', async () => {
  const editor = largest();
  const all = await mount(editor);
  await runCommand(editor, 'last-frame');
  await settle();
  expect(all('.number').length).to.be.within(6, 20);
  expect(all('.number [aria-current]')[0].ariaLabel).to.equal('Frame 4096, 100 ms');
  expect(all('.number [aria-current]')[0].getBoundingClientRect().right).to.be.within(300, 420);
});

it('of 256 layers only those in view are in the page, with the current one wherever it is', async () => {
  const all = await mount(largest());
  all('.scroller')[0].scrollTop = 1e6;
  await settle();
  const names = all('.name').map((row) => row.textContent.trim());
  expect(names.length).to.be.within(5, 14);
  expect([names[0], names.at(-1)]).to.deep.equal(['Layer 256', 'Layer 1']);
});

it('a stroke redraws the thumbnail of its own layer alone, and only when it ends', async () => {
  const editor = largest();
  const all = await mount(editor);
  const images = () =>
    all('.name jaggies-thumbnail').map(({ shadowRoot }) => shadowRoot.firstElementChild.image);
  const before = images();
  const redrawn = () => images().flatMap((image, at) => (image === before[at] ? [] : at));
  hold(editor, 'pencil', [
    [1, 1],
    [5, 5],
  ]);
  await settle();
  expect(redrawn()).to.deep.equal([]);
  endStroke(editor);
  await settle();
  expect(redrawn()).to.deep.equal([0]);
});
