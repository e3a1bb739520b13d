// Times `draw` against its peers, in Node and in Chromium: node tests/bench/raster.js
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { chromiumArguments, findChromium } from '../../scripts/chromium.js';

/** The cases as a module that either side can import. */
async function bundledCases() {
  const entry = fileURLToPath(new URL('raster-cases.js', import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
  });
  return `data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`;
}

/** A row for each case: `work`, `against`, `where`, `oursMs`, `peerMs`, their `ratio`, and its `target`. */
export async function rasterRows() {
  const address = await bundledCases();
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

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);
  console.table(JSON.parse(JSON.stringify(await rasterRows(), rounded)));
}
