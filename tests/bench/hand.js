// Drives the built app for benchmarks. Pointer events are dispatched in the page, to be timed there.
import { button, dragOn, labelled, saved } from '../support/app-driver.js';

/** Runs in the page. Gives `hand`, which acts at a distance from the middle of the drawing area. */
export function installHand(area) {
  const { left, top, width, height } = area.getBoundingClientRect();
  const place = (x, y) => ({
    clientX: left + width / 2 + x,
    clientY: top + height / 2 + y,
    cancelable: true,
  });
  const frame = () => new Promise(requestAnimationFrame);
  const point = (type, x, y, button = 0) =>
    area.dispatchEvent(new PointerEvent(`pointer${type}`, { ...place(x, y), button, pointerType: 'mouse' }));
  window.hand = {
    point,
    frame,
    wheel: (deltaY) => area.dispatchEvent(new WheelEvent('wheel', { ...place(0, 0), deltaY })),
    /** Milliseconds until the screen and the panels have been brought up to date. */
    async time(act) {
      await frame();
      const start = performance.now();
      act();
      for (let turn = 0; turn < 20; turn++) await null;
      return performance.now() - start;
    },
    /** Acts once a frame, and gives the share of frames that came on time. */
    async framesOnTime(count, act) {
      let [last, onTime] = [await frame(), 0];
      for (let step = 0; step < count; step++) {
        act(step);
        const now = await frame();
        if (now - last < 1.5 * (1000 / 60)) onTime++;
        last = now;
      }
      return onTime / count;
    },
  };
}

export async function setColor(page, hex) {
  await labelled(page, 'Hex colour').fill(hex);
  await page.keyboard.press('Enter');
}

/** Covers the cel with a half-transparent gradient, so that every pixel of every layer must be blended. */
async function paint(page, side, index) {
  await setColor(page, `#${(0x305070 + index * 0x190d0b).toString(16).slice(-6)}80`);
  await button(page, 'Gradient').click();
  await dragOn(page, [
    [index % side, 0],
    [side - 1, side - 1],
  ]);
  await saved(page);
}

export async function painted(app, side, count, add) {
  const page = await app.open(`?new=${side}x${side}`);
  page.setDefaultTimeout(300_000);
  await page.keyboard.press('x');
  await setColor(page, '#f0e0a060');
  await page.keyboard.press('x');
  for (let index = 0; index < count; index++) {
    if (index > 0) await button(page, add).click();
    await paint(page, side, index);
  }
  await labelled(page, 'Canvas').evaluate(installHand);
  return page;
}

export async function key(page, name) {
  await page.bringToFront();
  await labelled(page, 'Canvas').focus();
  await page.keyboard.press(name);
}

export const frameRow = (work, share) => ({
  work,
  against: 'a 60 Hz frame',
  atLeast: 95,
  value: 100 * share,
  unit: ' % fit',
});
