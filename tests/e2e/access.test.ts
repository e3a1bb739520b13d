import axe from 'axe-core';
import { describe, expect, test as plainTest } from 'vitest';
import { button, startApp } from '../support/app-driver.js';
import { takeTour, tours } from '../support/views.js';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** A theme changes nothing but colours. */
const COLOR_RULES = ['color-contrast', 'link-in-text-block'];
const SCREENS = {
  desktop: { viewport: { width: 1440, height: 900 }, colorScheme: 'light' },
  phone: { viewport: { width: 390, height: 844 }, colorScheme: 'dark' },
};
/** These show the same on both screens, which between them have both themes. */
const ALIKE = ['dialog', '[role=menu]', '.inner', ':popover-open', '.toast', 'jaggies-canvas-prompt .row'];

/** Each test has a browser of its own, so that the long tours can run side by side. */
// eslint-disable-next-line no-empty-pattern -- Vitest reads what a fixture needs from this pattern.
const test = plainTest.extend('app', async ({}, { onCleanup }) => {
  const app = await startApp();
  onCleanup(() => app.stop());
  return app;
});

async function violations(page, part, runOnly) {
  const found = await page.locator(part).evaluate(async (element, runOnly) => {
    const result = await window.axe?.run(element, { runOnly, resultTypes: ['violations'], preload: false });
    return result?.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }, runOnly);
  return found ?? page.evaluate(axe.source).then(() => violations(page, part, runOnly));
}

const holdsFocus = (locator) =>
  locator.evaluate((element) => element.contains(element.getRootNode().activeElement));

describe.concurrent.each(Object.keys(SCREENS))('on a %s', (screen) => {
  test.for(Object.keys(tours))(
    'no view of the %s tour breaks WCAG 2.2 AA, and its dialogs take the focus and give it back',
    { timeout: 300_000 },
    async (tour, { app, expect }) => {
      const faults = [];
      const { colorScheme } = SCREENS[screen];
      const visit = async (page, { name, part = 'html', opener }) => {
        for (const found of await violations(page, part, WCAG)) faults.push(`${name}: ${found}`);
        if (!ALIKE.includes(part)) {
          await page.emulateMedia({ colorScheme: colorScheme === 'light' ? 'dark' : 'light' });
          for (const found of await violations(page, part, COLOR_RULES))
            faults.push(`${name}, in the other theme: ${found}`);
          await page.emulateMedia({ colorScheme });
        }
        if (opener && !(await holdsFocus(page.locator(part)))) faults.push(`${name} lacks the focus`);
      };
      const left = async (page, { name, opener }) => {
        if (opener && !(await holdsFocus(opener(page)))) faults.push(`${name} did not give the focus back`);
      };
      await takeTour(app, tours[tour], SCREENS[screen], visit, left);
      expect(faults).toEqual([]);
      expect(app.errors).toEqual([]);
    },
  );
});

test('examples are offered in place of a dialog, and the focus still comes back', async ({ app }) => {
  const page = await app.open();
  await button(page, 'Pencil').press('Control+Alt+n');
  await button(page.getByRole('dialog'), 'See examples').press('Enter');
  await page.getByRole('button', { name: 'Sunset' }).press('Enter');
  await page.locator('dialog').waitFor({ state: 'detached' });
  expect(await page.title()).toContain('Sunset');
  expect(await holdsFocus(button(page, 'Pencil'))).toBe(true);
});
