// Makes the pictures of the README and the guide. Run `npm run build` first.
// node scripts/screenshots/editor.js [NAME…]
import { button, dragOn, drawn, labelled, menu, saved, startApp } from '../../tests/support/app-driver.js';
import { openExample, showPanel } from '../../tests/support/views.js';
import { CRISP } from './crisp.js';

const WINDOW = { width: 1120, height: 720 };

const dialog = (page) => page.getByRole('dialog');
const panel = (page, name) => page.getByRole('region', { name, exact: true });

async function press(page, ...names) {
  for (const name of names) await button(page, name).click();
}

/** Each starts from its `example` or from a new picture. `prepare` may return the part to take. */
const pictures = {
  editor: {
    example: 'Sailing',
    viewport: { width: 1440, height: 800 },
    async prepare(page) {
      await press(page, 'Pixel grid');
      await dragOn(page, [[102, 32]]);
    },
  },
  drawing: {
    example: 'Sunset',
    prepare: (page) => press(page, 'Pixel grid', 'Curve through points'),
  },
  compare: {
    async prepare(page) {
      await press(page, 'Line');
      await dragOn(page, [
        [8, 30],
        [20, 25],
      ]);
      await press(page, 'Add a pane');
      await button(page, 'Remove pane 3').waitFor();
      await press(page, 'Add a pane');
      await labelled(page, 'Pane 4').blur();
      return panel(page, 'Compare');
    },
  },
  text: {
    query: '?new=64x32',
    async prepare(page) {
      await press(page, 'Text');
      await dragOn(page, [[8, 8]]);
      await labelled(page, 'Text to draw').fill('Press start\nto play');
      await button(page, 'Finish').waitFor();
    },
  },
  selection: {
    example: 'Walk cycle',
    async prepare(page) {
      await page.keyboard.press('Alt+ArrowDown');
      await press(page, 'Marquee');
      await dragOn(page, [
        [8, 1],
        [25, 13],
      ]);
    },
  },
  resize: {
    example: 'Walk cycle',
    async prepare(page) {
      await menu(page, 'Image', 'Resize canvas');
      await dialog(page).getByLabel('Width').fill('48');
      return dialog(page);
    },
  },
  recolour: {
    example: 'Walk cycle',
    async prepare(page) {
      await menu(page, 'Image', 'Hue and saturation');
      await labelled(page, 'Hue slider').fill('150');
    },
  },
  animation: {
    example: 'Walk cycle',
    viewport: { width: 1120, height: 800 },
    async prepare(page) {
      await page.getByRole('button', { name: 'Frame 1,' }).click();
      await page.getByRole('button', { name: 'Frame 6,' }).click({ modifiers: ['Shift'] });
      await press(page, 'Add tag');
      await page.getByRole('button', { name: 'Frame 2,' }).click();
      await press(page, 'Onion skin', 'Large preview');
    },
  },
  grid: {
    example: 'Walk cycle',
    async prepare(page) {
      await press(page, 'Pixel grid');
      await menu(page, 'View', 'Grid size');
      for (const name of ['Cell width', 'Cell height']) await dialog(page).getByLabel(name).fill('8');
    },
  },
  tiles: {
    example: 'Islands',
    prepare: (page) => press(page, 'Tile 1'),
  },
  export: {
    example: 'Walk cycle',
    async prepare(page) {
      await press(page, 'Export');
      await labelled(page, 'Format').selectOption('gif');
      await dialog(page).getByText('Walk cycle.gif').waitFor();
      return dialog(page);
    },
  },
  history: {
    async prepare(page) {
      for (const tool of ['Line', 'Circle', 'Rectangle', 'Ellipse']) {
        if (tool === 'Ellipse') await press(page, 'Undo', 'Undo');
        await press(page, tool);
        await dragOn(page, [
          [8, 8],
          [40, 30],
        ]);
      }
      await showPanel(page, 'History');
      await page.getByText('from 1').waitFor();
      return panel(page, 'History');
    },
  },
  'my-pictures': {
    example: 'Sunset',
    viewport: { width: 1120, height: 480 },
    async prepare(page) {
      for (const name of ['Islands', 'Walk cycle']) await openExample(page, name);
      await menu(page, 'File', 'My pictures');
      await dialog(page).locator('canvas:not([width="0"])').nth(2).waitFor();
      return dialog(page);
    },
  },
  phone: {
    example: 'Walk cycle',
    viewport: { width: 390, height: 760 },
    colorScheme: 'dark',
    prepare: (page) => showPanel(page, 'Palette'),
  },
  keys: {
    viewport: { width: 1120, height: 480 },
    async prepare(page) {
      await menu(page, 'Help', 'Find a command');
      await page.getByRole('combobox', { name: 'Command' }).fill('flip');
      return dialog(page);
    },
  },
};

async function take(name, { example, query, prepare, ...options }) {
  const app = await startApp();
  try {
    const page = await app.open(query, { ...CRISP, viewport: WINDOW, reducedMotion: 'reduce', ...options });
    await (example ? openExample(page, example) : saved(page));
    const part = (await prepare(page)) ?? page;
    await labelled(page, 'Save status').getByText('Saving').waitFor({ state: 'hidden' });
    await page.mouse.move(0, 0);
    await drawn(page);
    await part.screenshot({ path: `docs/images/${name}.png` });
  } finally {
    await app.stop();
  }
}

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(pictures)) await take(name, pictures[name]);
