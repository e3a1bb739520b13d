// Makes the pictures of docs/lab.md. Run `npm run build` first.
import { startApp } from '../../tests/support/app-driver.js';
import { gridPoint, region } from '../../tests/support/lab-driver.js';
import { CRISP } from './crisp.js';

const app = await startApp();

/** `prepare` may act on the page, and may return the part to take. */
async function take(name, query, prepare = () => {}) {
  const page = await app.open(`?lab&${query}`, CRISP);
  await page.locator('[role=application]').first().waitFor();
  const part = (await prepare(page)) ?? page;
  await part.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}

try {
  await take('lab', 'shape=line:9,18,14,22&algorithms=bresenham,wu&row=3', async (page) => {
    await page.mouse.move(...(await gridPoint(page, 'Pixels by Wu', [11, 20])));
  });
  await take('lab-differences', 'shape=circle:0,0,10&algorithms=midpoint,bresenham,cartesian', (page) =>
    region(page, 'Compare'),
  );
  await take('lab-steps', 'shape=circle:0,0,10&algorithms=midpoint&row=4&only=steps&text=large');
  await take('lab-sampler', 'shape=line:1,1,12,5&algorithms=stochastic&row=6', (page) =>
    region(page, 'Steps'),
  );
  await take('lab-derivation', 'section=derivation&page=midpoint-circle&shape=circle:0,0,10&row=2', (page) =>
    region(page, 'The midpoint circle'),
  );
  await take('lab-topic', 'topic=clip-line&row=2', (page) => region(page, 'Steps'));
  await take('lab-worksheet', 'topic=clip-line&worksheet=2&problem=7', (page) =>
    page.locator('article').first(),
  );
  await take(
    'lab-practice',
    'shape=line:20,10,30,18&algorithms=bresenham&section=practice&solved=2',
    async (page) => {
      await page.mouse.click(...(await gridPoint(page, 'Your walk so far', [23, 13])));
      await page.mouse.move(0, 0);
      return region(page, 'Practice');
    },
  );
} finally {
  await app.stop();
}
