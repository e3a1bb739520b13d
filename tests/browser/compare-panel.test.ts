import { expect } from 'chai';
import '../../components/compare/compare-panel.js';
import { newPicture } from '../../src/document/picture.js';
import { firstColor } from '../../src/editor/drawing/colors.js';
import { extendStroke } from '../../src/editor/drawing/gesture.js';
import { parseColor } from '../../src/pixels/color.js';
import { celPixels, drag, hold, memoryEditor, NO_KEYS, sketch } from '../support/memory-editor.js';

let editor;
let panel;
const all = (selector) => [...panel.shadowRoot.querySelectorAll(selector)];
const shown = () => all('select').map((select) => select.value);
const magnified = (index) => new Set(all('.magnified jaggies-bitmap')[index].image.pixels);

beforeEach(async () => {
  editor = memoryEditor(newPicture({ width: 32, height: 32 }));
  panel = document.body.appendChild(
    Object.assign(document.createElement('jaggies-compare-panel'), { editor }),
  );
  // It is drawn again once it knows its width.
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  await panel.updateComplete;
});
afterEach(() => panel.remove());

it('starts with a sample by Bresenham and Wu, in the current colour', async () => {
  firstColor(editor).value = parseColor('#c00');
  await panel.updateComplete;
  expect(shown()).to.deep.equal(['bresenham', 'wu']);
  expect([...magnified(0)]).to.have.members([parseColor('#fff'), parseColor('#c00')]);
  expect(magnified(1).size).to.be.above(2);
});

it('offers the algorithms of the shape being dragged', async () => {
  hold(editor, 'circle', [
    [2, 2],
    [12, 12],
  ]);
  await panel.updateComplete;
  expect(shown()).to.deep.equal(['midpoint', 'wu']);
});

it('Use antialiases the last line', async () => {
  drag(editor, 'line', [
    [0, 0],
    [2, 1],
  ]);
  await panel.updateComplete;
  all('[aria-label=Wu] .use')[0].click();
  expect(
    sketch(celPixels(editor))
      .slice(0, 2)
      .map((row) => row.slice(0, 3)),
  ).to.deep.equal(['#+.', '.+#']);
});

it('keeps the keyboard in the panel as panes come and go', async () => {
  const click = async (name) => {
    all(`[aria-label="${name}"]`)[0].click();
    await panel.updateComplete;
    await new Promise(requestAnimationFrame);
    return panel.shadowRoot.activeElement?.ariaLabel;
  };
  expect(await click('Add a pane')).to.equal('Pane 3');
  expect(await click('Remove pane 1')).to.equal('Pane 1');
  expect(shown()).to.deep.equal(['wu', 'gupta-sproull']);
});

it('draws once for all the moves in a frame, and not at all once folded away', async () => {
  let drawn = 0;
  panel.addController({ hostUpdated: () => drawn++ });
  const wander = async () => {
    for (let x = 1; x < 20; x++) await extendStroke(editor, [{ x, y: 5 }], NO_KEYS);
    await panel.updateComplete;
  };
  hold(editor, 'line', [[0, 0]]);
  await wander();
  expect(drawn).to.equal(1);
  panel.remove();
  await wander();
  expect(drawn).to.equal(1);
});
