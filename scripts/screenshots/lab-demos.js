// Makes the pictures of docs/lab-demos.md. Run `npm run build` first.
import { startApp } from '../../tests/support/app-driver.js';
import { CRISP } from './crisp.js';

const pictures = {
  crawling: ['aliasing', 'at:0.04'],
  popping: ['aliasing', 'show:popping,at:0'],
  brightness: ['aliasing', 'show:brightness'],
  checkerboard: ['aliasing', 'show:checkerboard,samples:3,at:0'],
  resolution: ['aliasing', 'show:resolution'],
  'raster-scan': ['displays', 'at:0.725'],
  'random-scan': ['displays', 'show:random,at:0.7'],
  'color-tubes': ['displays', 'show:tubes'],
};

const app = await startApp();
try {
  for (const [name, [section, state]] of Object.entries(pictures)) {
    const page = await app.open(`?lab&section=${section}&${section}=${state}`, CRISP);
    await page.locator('.figures').screenshot({ path: `docs/images/demo-${name}.png` });
    await page.close();
  }
} finally {
  await app.stop();
}
