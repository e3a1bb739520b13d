import { expect } from 'chai';
import '../../components/lab/aliasing/aliasing-demos.js';
import '../../components/lab/displays/display-demos.js';

const frames = async (count) => {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
};

async function mount(tag, state = '') {
  const element = document.body.appendChild(Object.assign(document.createElement(tag), { state }));
  await element.updateComplete;
  return element;
}

const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
const text = (element) => element.shadowRoot.textContent.replace(/\s+/g, ' ');
const pictures = (element) =>
  all(element, 'canvas')
    .map((canvas) => canvas.toDataURL())
    .join();

async function press(element, name) {
  all(element, 'button')
    .find((button) => button.textContent.trim() === name)
    .click();
  await element.updateComplete;
}

/** Whether its pictures change within a good many frames. */
async function moves(element) {
  await frames(4);
  const before = pictures(element);
  for (let frame = 0; frame < 10 && pictures(element) === before; frame++) await frames(1);
  return pictures(element) !== before;
}

afterEach(() =>
  document.querySelectorAll('jaggies-aliasing-demos, jaggies-display-demos').forEach((each) => each.remove()),
);

for (const tag of ['jaggies-aliasing-demos', 'jaggies-display-demos']) {
  it(`${tag} paints each of its demos, and names it in its state`, async () => {
    const element = await mount(tag);
    const heard = [];
    document.body.addEventListener('state-change', ({ detail }) => heard.push(detail));
    const names = all(element, '[aria-pressed]').map((button) => button.textContent.trim());
    for (const name of names.toReversed()) {
      await press(element, name);
      const [canvas] = all(element, 'canvas');
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      expect(new Set(new Uint32Array(data.buffer)).size, name).to.be.above(1);
      expect(heard.at(-1)).to.equal(element.state);
    }
    expect(new Set(heard).size).to.equal(names.length);
  });
}

it('a frozen demo stands still, and its state shows the same in another element', async () => {
  const element = await mount('jaggies-display-demos', 'interlaced:on');
  expect(await moves(element)).to.equal(true);
  await press(element, 'Freeze');
  expect(await moves(element)).to.equal(false);
  expect(element.state).to.match(/^interlaced:on,at:[\d.]+$/);
  expect(pictures(await mount('jaggies-display-demos', element.state))).to.equal(pictures(element));
});

it('a demo stops while it is hidden', async () => {
  const element = await mount('jaggies-display-demos');
  element.hidden = true;
  expect(await moves(element)).to.equal(false);
  element.hidden = false;
  expect(await moves(element)).to.equal(true);
});

it('bad settings are dropped and good ones kept', async () => {
  const element = await mount('jaggies-aliasing-demos', 'show:brightness,angle:400,also:<b>,speed:2,at:x');
  expect(element.state).to.equal('show:brightness,speed:2');
  expect(text(element)).to.match(/Bresenham ?0\.71.*Wu ?0\.71.*1\.00/);
});

it('a long display list is said to flicker', async () => {
  const element = await mount('jaggies-display-demos', 'show:random,at:0.5');
  expect(text(element)).not.to.include('flickering');
  Object.assign(all(element, '[aria-label=Shapes]')[0], { value: '50' }).dispatchEvent(new Event('input'));
  await element.updateComplete;
  expect(all(element, 'li')).to.have.length(50);
  expect(text(element)).to.include('flickering');
});
