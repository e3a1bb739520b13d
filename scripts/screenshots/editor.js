// Makes the pictures of the README and docs/guide.md. Run `npm run build` first.
import { button, dragOn, saved, startApp } from '../../tests/support/app-driver.js';
import { openExample } from '../../tests/support/views.js';

const app = await startApp();

async function take(name, example, prepare) {
  const viewport = { width: 1440, height: 800 };
  const page = await app.open('', { viewport, reducedMotion: 'reduce' });
  await openExample(page, example);
  await prepare(page);
  await saved(page);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}

try {
  await take('editor', 'Sailing', async (page) => {
    await button(page, 'Pixel grid').click();
    await dragOn(page, [[102, 32]]);
  });
  await take('animation', 'Walk cycle', async (page) => {
    await page.getByRole('button', { name: 'Frame 2,' }).click();
    for (const name of ['Pencil', 'Compare', 'Onion skin', 'Large preview']) await button(page, name).click();
  });
} finally {
  await app.stop();
}
