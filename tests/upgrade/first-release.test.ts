// Tabs of the first release, built from git, beside this version. Skipped where git lacks that commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { button, dragOn, exportedImage, labelled, menu, saved, startApp } from '../support/app-driver.js';

const RELEASE = 'f5e05be';
const BLACK = [0, 0, 0, 255];

const cacheNames = (page) => page.evaluate(() => caches.keys());

/** Everything stored for one picture, as text. */
const recordsOf = (page, id) =>
  page.evaluate(async (id) => {
    const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const store = (await result(indexedDB.open('jaggies'))).transaction('records').objectStore('records');
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(result));
    return keys.flatMap((key, at) =>
      key[1] === id && key[0] !== 'thumbnail' ? [JSON.stringify([key, values[at]])] : [],
    );
  }, id);

describe.skipIf(spawnSync('git', ['cat-file', '-e', RELEASE]).status !== 0)(
  'a tab of the first release',
  () => {
    let source, app;

    beforeAll(() => {
      source = mkdtempSync(join(tmpdir(), 'jaggies-release-'));
      execFileSync('git', ['archive', '-o', join(source, 'source.tar'), RELEASE]);
      execFileSync('tar', ['-xf', 'source.tar'], { cwd: source });
      symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
      execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], {
        cwd: source,
        env: { ...process.env, NODE_ENV: 'production' },
      });
    });
    afterEach(() => app.stop());
    afterAll(() => rmSync(source, { recursive: true }));

    /** Two tabs of the release, of which the second then takes the update. */
    async function oldAndNewTabs() {
      app = await startApp(join(source, 'dist/app'));
      const old = await app.open('?new=8x8', { serviceWorkers: 'allow' });
      await old.waitForFunction(() => navigator.serviceWorker.controller);
      await dragOn(old, [[1, 1]]);
      await saved(old);
      const updated = await app.open('?new=8x8');
      await saved(updated);
      app.deploy('dist/app');
      await updated.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await Promise.all([updated.waitForEvent('load'), button(updated, 'Reload').click()]);
      await saved(updated);
      return { old, updated };
    }

    test('keeps its dialogs and its export after another tab updates, until it closes', async () => {
      const { old, updated } = await oldAndNewTabs();
      const script = (page) => page.locator('script[type=module]').getAttribute('src');
      expect(await script(updated)).not.toBe(await script(old));
      await updated.reload();
      expect((await exportedImage(old)).at(1, 1)).toEqual(BLACK);
      expect(await cacheNames(updated)).toHaveLength(2);

      const address = old.url();
      await old.close();
      await updated.goto(address);
      expect((await exportedImage(updated)).at(1, 1)).toEqual(BLACK);
      await expect.poll(() => cacheNames(updated)).toEqual([expect.stringMatching(/^jaggies-/)]);
      expect(app.errors).toEqual([]);
    });

    test('leaves a picture unharmed once it is of format 2, even one that it was editing', async () => {
      const { old, updated } = await oldAndNewTabs();
      const id = new URL(old.url()).searchParams.get('picture');
      await updated.goto(old.url());
      await button(updated, 'Take over').click();
      await labelled(updated, 'Storage').waitFor({ state: 'hidden' });
      await dragOn(updated, [[2, 2]]);
      await saved(updated);
      const records = await recordsOf(updated, id);
      expect(records.join()).toContain('"format":2');

      // The old tab is next in line to edit, and finds that it cannot.
      await updated.goto(`${app.url}?new=4x4`);
      await button(old, 'Untitled (copy)').waitFor();
      await dragOn(old, [[3, 3]]);
      await saved(old);
      await menu(old, 'File', 'My pictures');
      await old.getByRole('dialog').getByText(/newer/).first().waitFor();
      expect(await recordsOf(updated, id)).toEqual(records);

      await updated.goto(`${app.url}?picture=${id}`);
      const image = await exportedImage(updated);
      expect([image.at(1, 1), image.at(2, 2), image.at(3, 3)]).toEqual([BLACK, BLACK, [0, 0, 0, 0]]);
    });
  },
);
