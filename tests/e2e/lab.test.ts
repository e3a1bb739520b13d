import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from 'fast-png';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from 'vitest';
import { staticSite } from '../../src/cli/serve.js';
import {
  button,
  downloaded,
  dragOn,
  exportedImage,
  labelled,
  menu,
  startApp,
} from '../support/app-driver.js';
import { gridPoint, region, tableOf } from '../support/lab-driver.js';

const WORKED = '?lab&shape=line:9,18,14,22&algorithms=bresenham,wu';

let app;
let page;
beforeAll(async () => {
  app = await startApp();
});
afterEach(async () => {
  await page.close();
  expect(app.errors).toEqual([]);
});
afterAll(() => app.stop());

const open = async (query) =>
  (page = await app.open(query, { permissions: ['clipboard-read', 'clipboard-write'] }));
const parameter = (name) => expect.poll(() => new URL(page.url()).searchParams.get(name));
const currentRow = () => expect.poll(() => page.locator('tr[aria-current=true] td').allInnerTexts());

it('a link shows the grids and the whole table, which is tied both ways to the grid', async () => {
  await open(WORKED);
  await expect
    .poll(() => tableOf(region(page, 'Steps')))
    .toEqual([
      ['', '', '(9, 18)', '3'],
      ['0', '3', '(10, 19)', '1'],
      ['1', '1', '(11, 20)', '-1'],
      ['2', '-1', '(12, 20)', '7'],
      ['3', '7', '(13, 21)', '5'],
      ['4', '5', '(14, 22)', '3'],
    ]);
  await page.mouse.move(...(await gridPoint(page, 'Pixels by Wu', [11, 20])));
  await region(page, 'Compare').getByText('(11, 20) · coverage 0.60 · 0.31 px from the ideal').waitFor();

  await page.mouse.click(...(await gridPoint(page, 'The walk of Bresenham', [13, 21])));
  await currentRow().toEqual(['3', '7', '(13, 21)', '5']);
  await page.getByRole('cell', { name: '(12, 20)' }).click();
  await page.getByText('p3 = p2 + 2Δy = −1 + 8 = 7').waitFor();
  await button(page, 'Copy as CSV').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('\n2,-1,12,20,7\n');

  await parameter('row').toBe('3');
  await page.reload();
  await currentRow().toEqual(['2', '-1', '(12, 20)', '7']);
  await labelled(page, 'Pace').selectOption('60');
  await button(page, 'Play').click();
  await currentRow().toEqual(['4', '5', '(14, 22)', '3']);
});

it('handles, keys and numbers set the shape, and the comparison is saved as a picture', async () => {
  await open(WORKED);
  const [from, to] = [
    await gridPoint(page, 'Pixels by Wu', [14, 22]),
    await gridPoint(page, 'Pixels by Wu', [17, 20]),
  ];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
  await parameter('shape').toBe('line:9,18,17,20');
  await button(page, 'Move the start, at 9, 18').first().press('ArrowUp');
  await labelled(page, 'x1').fill('');
  await labelled(page, 'x1').pressSequentially('-2.05');
  await labelled(page, 'Midpoint').check();
  await parameter('algorithms').toBe('bresenham,wu,midpoint');
  await parameter('shape').toBe('line:9,19,-2.05,20');
  await region(page, 'Compare').getByText('identical to Bresenham').waitFor();
  await expect
    .poll(async () => (await tableOf(region(page, 'Differences')))[2].slice(0, 4))
    .toEqual(['Midpoint', 'identical', '12', '0']);
  const sheet = decode(await downloaded(page, () => button(page, 'Save as PNG').click()));
  expect(sheet.width).toBeGreaterThan(sheet.height);
});

it('a bad link says what is wrong, and stays in the address to be mended', async () => {
  await open('?lab&shape=line:1,2,3&algorithms=wu');
  await page.getByRole('alert').getByText('needs 4 numbers').waitFor();
  await region(page, 'Compare').waitFor();
  await parameter('shape').toBe('line:1,2,3');
});

it('shapes go from the picture to the Lab and back, and no key reaches the hidden picture', async () => {
  await open('?new=32x32');
  await button(page, 'Line').click();
  await dragOn(page, [
    [2, 3],
    [12, 7],
  ]);
  await menu(page, 'View', 'Study the last shape in the Lab');
  await parameter('shape').toBe('line:2,3,12,7');
  await region(page, 'Steps').getByRole('heading').click();
  for (const key of ['Control+z', 'Control+a', 'Delete', 'Control+x']) await page.keyboard.press(key);
  await labelled(page, 'y0').fill('20');
  await labelled(page, 'y1').fill('22');
  await button(page, 'Send Wu to the picture').click();
  await parameter('lab').toBe(null);
  const image = await exportedImage(page);
  expect(
    [
      [2, 3],
      [12, 7],
      [3, 20],
      [3, 21],
    ].map(([x, y]) => image.at(x, y)[3]),
  ).toEqual([255, 255, 204, 51]);
  await page.goBack();
  await expect.poll(() => labelled(page, 'y1').inputValue()).toBe('22');
});

const coursePage = (
  script,
) => `<!doctype html><meta charset="windows-1252"><link rel="icon" href="data:,"><title>Course</title>${script}
  <jaggies-lab shape="line:9,18,14,22" algorithms="bresenham,wu"></jaggies-lab>
  <jaggies-lab shape="circle:0,0,10" algorithms="midpoint"></jaggies-lab>`;

it.each([
  ['beside a page on disk', 'file', () => '<script src="jaggies-lab.js"></script>'],
  [
    'from another origin, twice over',
    'file',
    () => `<script src="${app.url}jaggies-lab.js"></script>`.repeat(2),
  ],
  ['as a module', 'http', () => '<script type="module" src="jaggies-lab.js"></script>'],
])('the script %s gives a course page several Labs, and changes nothing else', async (_, scheme, script) => {
  const folder = mkdtempSync(join(tmpdir(), 'jaggies-course-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'course.html'), coursePage(script()));
  copyFileSync('dist/app/jaggies-lab.js', join(folder, 'jaggies-lab.js'));
  const server = createServer(staticSite(folder)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const base = scheme === 'file' ? pathToFileURL(folder) : `http://127.0.0.1:${server.address().port}`;
  await open();
  await page.goto(`${base}/course.html`);
  await page.getByText('2Δy − 2Δx = −2').waitFor();
  await page.evaluate(() => addEventListener('keydown', () => (document.title = 'A key got through')));
  await button(page, 'Step forward').last().press('ArrowRight');
  await currentRow().toEqual(['0', '3', '(10, 19)', '1', '1', '-6', '(2, 10)', '-1', '4', '20']);
  const sheets = await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length);
  expect([page.url(), await page.title(), sheets]).toEqual([`${base}/course.html`, 'Course', 0]);
});

it('a student’s notes switch the convention, and the link keeps it', async () => {
  await open('?lab&shape=line:0,1,6,4&algorithms=bresenham');
  await button(page, 'My notes say…').click();
  await labelled(page, 'Pixels or p values from your notes').fill('0, 6, 0, 6, 0, 6');
  await button(page, 'Check').click();
  await parameter('ties').toBe('stay');
  expect((await tableOf(region(page, 'Steps'))).slice(1, 3).map(([, p]) => p)).toEqual(['0', '6']);
});

it('a topic follows its handles, asks its steps, and prints a worksheet with its key', async () => {
  await open('?lab&topic=clip-line');
  await currentRow().toContain('(7.8, 8)');
  await page.getByRole('button', { name: 'Move the point 1' }).press('ArrowDown');
  await parameter('points').toBe('7,8,11,4');
  await page.getByLabel('Practise').check();
  await labelled(page, 'Your answer').fill('(10, 5)');
  await page.keyboard.press('Enter');
  await page.getByText('Right: (10, 5).').waitFor();
  await button(page, 'Worksheet').click();
  await button(page, 'Print').waitFor();
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('table').count()).toBe(8);
  expect(await page.locator('jaggies-app').isVisible()).toBe(false);
});

it('with large text, a projector shows the grid, the current row and the controls without scrolling', async () => {
  for (const query of ['shape=circle:0,0,10&row=5', 'topic=scan-fill&row=12']) {
    await open(`?lab&text=large&${query}`);
    await page.setViewportSize({ width: 1280, height: 720 });
    const steps = region(page, 'Steps');
    for (const part of [steps.getByRole('application'), steps.locator('.rows'), button(steps, 'Play')])
      await expect
        .poll(() => part.boundingBox().then(({ y, height }) => y >= 0 && y + height <= 720))
        .toBe(true);
    if (query.startsWith('shape')) await page.close();
  }
});
