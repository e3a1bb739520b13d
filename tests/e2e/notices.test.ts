import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { menu, startApp } from '../support/app-driver.js';

it('Help links to the licences of what the page, the worker and the fonts bring', async () => {
  const app = await startApp();
  onTestFinished(() => app.stop());
  const page = await app.open();
  await menu(page, 'Help', 'Third-party notices');
  const address = await page
    .getByRole('link', { name: 'Read the licence texts' })
    .evaluate(({ href }) => href);
  const text = await (await fetch(address)).text();
  const fonts = ['tiny5', 'silkscreen', 'press-start-2p'].map((font) => `@fontsource/${font}/LICENSE`);
  expect(text).toContain('TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION');
  for (const file of ['lit/LICENSE', 'gifenc/LICENSE.md', 'tiny-inflate/LICENSE', ...fonts])
    expect(text).toContain(readFileSync(`node_modules/${file}`, 'utf8').trim());
});
