import { decode } from 'fast-png';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { button, displayScale, startApp } from '../support/app-driver.js';
import { openExample } from '../support/views.js';

let app;
beforeEach(async () => void (app = await startApp()));
afterEach(() => app.stop());

const [MAGENTA, GREEN] = ['255,0,255', '0,255,0'];

/** Runs in the page. Chequers a canvas pixel by pixel, bares it, and gives the part of it that shows, in device pixels. */
function chequer(canvas) {
  const image = new ImageData(canvas.width, canvas.height);
  for (let at = 0; at < canvas.width * canvas.height; at++) {
    const odd = ((at % canvas.width) + Math.floor(at / canvas.width)) % 2;
    image.data.set(odd ? [255, 0, 255, 255] : [0, 255, 0, 255], at * 4);
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
  Object.assign(canvas.style, { mixBlendMode: 'normal', opacity: 1 });
  for (const over of canvas.parentNode.children) if (over !== canvas) over.style.visibility = 'hidden';
  const holder = canvas.parentElement ?? canvas.getRootNode().host;
  const boxes = [canvas, holder].map((element) => element.getBoundingClientRect());
  const edge = (pick, side, limit) =>
    Math.round(pick(limit, ...boxes.map((box) => box[side])) * devicePixelRatio);
  const [left, top] = [edge(Math.max, 'left', 0), edge(Math.max, 'top', 0)];
  return {
    left,
    top,
    right: edge(Math.min, 'right', innerWidth),
    bottom: edge(Math.min, 'bottom', innerHeight),
  };
}

/** The lengths of the runs of one colour, without the two at the ends, which an edge may cut. */
function runLengths(colors) {
  const starts = colors.flatMap((color, at) => (at > 0 && color !== colors[at - 1] ? [at] : []));
  return starts.slice(1).map((start, index) => start - starts[index]);
}

/** Through the middle of each canvas in a screenshot, across and down, all pixels are sharp and of one size. */
async function expectWholePixels(page, selector) {
  await page.locator(selector).first().waitFor();
  await page.evaluate(() => new Promise((settled) => setTimeout(() => requestAnimationFrame(settled), 200)));
  const boxes = [];
  for (const canvas of await page.locator(selector).all()) boxes.push(await canvas.evaluate(chequer));
  const { data, width, channels } = decode(await page.screenshot());
  const at = (x, y) => data.slice((y * width + x) * channels, (y * width + x) * channels + 3).join();
  const between = (from, to) => Array.from({ length: to - from - 4 }, (_, step) => from + 2 + step);
  for (const { left, top, right, bottom } of boxes) {
    const across = between(left, right).map((x) => at(x, (top + bottom) >> 1));
    const down = between(top, bottom).map((y) => at((left + right) >> 1, y));
    const where = `${selector} at ${left}, ${top}`;
    expect.soft(new Set([...across, ...down]), where).toEqual(new Set([MAGENTA, GREEN]));
    expect.soft([...new Set([across, down].flatMap(runLengths))], where).toHaveLength(1);
  }
}

test.each([1.25, 1.5])('at a display scale of %f, pixels are whole device pixels', async (scale) => {
  const page = await app.open('', { reducedMotion: 'reduce', ...displayScale(scale) });
  await openExample(page, 'Walk cycle');
  for (const part of ['canvas-view', 'timeline', 'compare-panel'])
    await expectWholePixels(page, `jaggies-${part} canvas`);
  await button(page, 'Export').click();
  await expectWholePixels(page, 'dialog canvas');
  for (const query of ['', '&section=aliasing', '&section=aliasing&aliasing=show:resolution']) {
    await page.goto(`${app.url}?lab${query}`);
    await expectWholePixels(page, query ? '.pixels canvas' : 'jaggies-pixel-grid canvas');
  }
});
