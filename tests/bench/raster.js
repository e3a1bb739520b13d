// Times `draw` against its peers, in Node and in Chromium.
import { chromium } from 'playwright-core';
import { chromiumArguments, findChromium } from '../../scripts/chromium.js';
import { bundled, speedRow } from './timing.js';

async function measureBoth() {
  const address = await bundled('raster-cases.js');
  const inNode = (await import(address)).measure(false);
  const { executablePath } = await findChromium();
  const browser = await chromium.launch({ executablePath, args: chromiumArguments });
  try {
    const page = await browser.newPage();
    // Only an isolated page has a clock finer than 0.1 ms. The request is answered here, and goes nowhere.
    const headers = {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    };
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '', headers }));
    await page.goto('http://localhost/');
    return [...inNode, ...(await page.evaluate(async (url) => (await import(url)).measure(true), address))];
  } finally {
    await browser.close();
  }
}

export async function* raster() {
  for (const { work, where, against, target, oursMs, peerMs } of await measureBoth())
    yield speedRow(`${work}, in ${where}`, against, target, [oursMs, peerMs]);
}
