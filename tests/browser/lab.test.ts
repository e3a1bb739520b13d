import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../components/lab/embedded-lab.js';

/** Searches through shadow roots. */
const findAll = (root, selector) =>
  [...(root.shadowRoot ?? root).querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? findAll(element, selector) : []),
  ]);

async function settled() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

let lab;
async function mount(attributes) {
  lab = document.body.appendChild(document.createElement('jaggies-lab'));
  for (const [name, value] of Object.entries(attributes)) lab.setAttribute(name, value);
  await settled();
}
afterEach(() => lab.remove());

const find = (selector) => findAll(lab, selector)[0];
const text = (selector) => find(selector).innerText.replace(/\s+/g, ' ').trim();

async function press(selector, ...keys) {
  find(selector).focus();
  for (const key of keys) await sendKeys({ press: key });
  await settled();
}

it('the element follows its attributes, and says what is wrong with one', async () => {
  await mount({ shape: 'line:9,18,14,22', algorithms: 'bresenham' });
  lab.setAttribute('shape', 'circle:0,0,10');
  await settled();
  expect(text('tr[aria-current=true]')).to.equal('0 -17 (1, 10) -11');
  expect(text('.note')).to.contain('bresenham-updated');
  lab.setAttribute('algorithms', '<b>nope</b>');
  await settled();
  expect(text('[role=alert]')).to.contain('Unknown circle algorithm "<b>nope</b>"');
});

it('a long table keeps few rows in the page, and any of them can be reached', async () => {
  await mount({ shape: 'line:0,0,60000,20001', algorithms: 'bresenham', settings: 'only=steps' });
  const scroller = find('.rows');
  const isInView = (row) => {
    const [inner, outer] = [row, scroller].map((element) => element.getBoundingClientRect());
    return inner.top >= outer.top && inner.bottom <= outer.bottom;
  };
  await press('.rows', 'End');
  expect(findAll(lab, 'tbody tr').length).to.be.below(100);
  expect(text('tr[aria-current=true]')).to.contain('(60000, 20001)');
  expect(isInView(find('tr[aria-current=true]'))).to.equal(true);

  scroller.scrollTop = scroller.scrollHeight / 2;
  await settled();
  const shown = findAll(lab, 'tbody tr[aria-rowindex]').filter(isInView);
  expect(Number(shown[0].cells[0].innerText)).to.be.closeTo(30000, 10);
});

it('practice hides the answer, and goes on only when it is right', async () => {
  await mount({ shape: 'line:9,18,14,22', settings: 'section=practice' });
  expect(text('tbody')).to.equal('(9, 18) 3');
  await press('.plot', 'ArrowRight', 'Enter');
  expect(text('[role=status]')).to.match(/^Not \(10, 18\).*3 ≥ 0, so NE/);
  await press('.plot', 'ArrowUp', 'Enter');
  expect(text('[role=status]')).to.match(/^Right/);
  expect(text('tr[aria-current=true]')).to.equal('0 3 (10, 19) 1');
});

it('practice takes a typed p', async () => {
  await mount({ shape: 'circle:0,0,10', settings: 'section=practice&ask=p' });
  await press('form input', '9', 'Enter');
  expect(text('[role=status]')).to.contain('Check the sign');
  await press('form input', '-', '9', 'Enter');
  expect(text('tr[aria-current=true]')).to.equal('0 -9 (1, 10) ? 2 20');
});

it('a sampler shows the points that it counts', async () => {
  await mount({ shape: 'line:0,0,9,4', algorithms: 'stochastic', settings: 'samples=5' });
  const hits = Number(find('tr[aria-current=true]').cells[2].innerText);
  expect([findAll(lab, 'circle.hit').length, findAll(lab, 'circle.miss').length]).to.eql([hits, 25 - hits]);
});

it('the panes share one zoom', async () => {
  await mount({ shape: 'line:0,0,40,15', algorithms: 'bresenham,wu', settings: 'only=compare' });
  const numbers = () => findAll(lab, '.numbers').map(({ textContent }) => textContent);
  const [before] = numbers();
  await press('.plot', '+', '+');
  expect(numbers()[1]).to.equal(numbers()[0]).and.not.equal(before);
});

it('every stage of the walk-through has Bresenham’s pixels', async () => {
  await mount({ shape: 'line:9,18,14,22', settings: 'section=derivation' });
  for (const stage of ['Multiply', 'Add', 'Keep an error term', 'Scale to integers']) {
    expect([text('.remarks h3'), text('.same')]).to.eql([stage, 'identical']);
    await press('button.primary', 'Enter');
  }
  expect(text('tr[aria-current=true]')).to.equal('0 3 (10, 19) 1');
});
