// Dragging a colour slider on 16 frames of 256 × 256, each a different gradient.
import { button, labelled, saved, startApp } from '../support/app-driver.js';
import { frameRow, key, painted } from './hand.js';

const [SIDE, FRAMES] = [256, 16];

/** Runs in the page. The hue is new at each frame of the screen, and is left far from where it began. */
const dragHue = (slider) =>
  window.hand.framesOnTime(240, (step) => {
    slider.value = 180 - ((3 * (239 - step)) % 360);
    slider.dispatchEvent(new Event('input'));
  });

async function middleOfCanvas(page) {
  const { x, y, width, height } = await labelled(page, 'Canvas').boundingBox();
  return page.screenshot({ clip: { x: x + width / 2, y: y + height / 2, width: 64, height: 64 } });
}

export async function* colour() {
  const app = await startApp();
  try {
    const page = await painted(app, SIDE, FRAMES, 'Add frame');
    const before = await middleOfCanvas(page);
    await key(page, 'Control+u');
    await labelled(page, 'Apply to').selectOption('picture');
    const slider = labelled(page, 'Hue slider');
    const still = await slider.evaluate(dragHue);
    const previewed = await middleOfCanvas(page);
    if (previewed.equals(before)) throw new Error('The canvas did not follow the slider');
    yield frameRow('dragging the Hue slider on 256² × 16 frames; the frame in view is previewed', still);

    await button(page, 'Play').click();
    yield frameRow('the same while all 16 play', await slider.evaluate(dragHue));
    await button(page, 'Play').click();

    const start = performance.now();
    await button(page, 'Apply').click();
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await saved(page);
    yield { work: 'applying it to all 16, until saved', value: performance.now() - start, unit: ' ms' };
  } finally {
    await app.stop();
  }
}
