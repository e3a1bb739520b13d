// Every view, panel state, menu, popover and dialog of the app, and how to reach it.
//
// A tour is a list of views that one tab visits in order. A view has a `name`, and may have:
//   enter(page), leave(page)  the way there and back
//   part    a selector for what is new in it; without one, the whole page is
//   opener  for a dialog, which `enter` opens by keyboard alone: the control that had the focus
//   only    'phone' or 'desktop'
import { encode } from 'fast-png';
import { button, dragOn, drawn, labelled, menu, revealItem, saved } from './app-driver.js';

const isPhone = (page) => page.viewportSize().width <= 720 || page.viewportSize().height <= 480;
const slug = (text) =>
  text
    .toLowerCase()
    .match(/\p{L}+/gu)
    .join('-');
const menuOpener = (page, name) =>
  name.endsWith('commands') ? button(page, name) : page.getByRole('menuitem', { name, exact: true });
const dialogButton = (page, name) => page.getByRole('dialog').getByRole('button', { name }).first();

const escapeFrom = (selector) => async (page) => {
  await page.keyboard.press('Escape');
  await page.locator(selector).waitFor({ state: 'detached' });
};

export async function openExample(page, name) {
  await menu(page, 'File', 'Example pictures');
  await dialogButton(page, name).click();
  await page.locator('dialog').waitFor({ state: 'detached' });
  await saved(page);
}

/** On a phone the panels take turns in a sheet; elsewhere some start folded. */
export async function showPanel(page, name) {
  if (isPhone(page)) {
    if (!(await labelled(page, 'Panel to show').isVisible())) await button(page, 'Panels').click();
    return button(labelled(page, 'Panel to show'), name).click();
  }
  const heading = button(page.getByRole('region', { name, exact: true }), name);
  if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
}

async function showTimeline(page) {
  if (!(await page.locator('jaggies-timeline-grid').count()))
    await button(page, 'Fold or unfold the timeline').click();
}

async function openMenu(page, name) {
  if (name === 'Palette commands') await showPanel(page, 'Palette');
  await menuOpener(page, name).press('Enter');
  await page.getByRole('menu').waitFor();
}

async function choosing(page, file, act) {
  const chooser = page.waitForEvent('filechooser');
  await act();
  await (await chooser).setFiles(file);
}

const menuView = (name) => ({
  name: `menu-${slug(name)}`,
  part: '[role=menu]',
  enter: (page) => openMenu(page, name),
  leave: escapeFrom('[role=menu]'),
});

/** `then` brings it into a state, which `state` names. `file` answers the file chooser that comes first. */
const dialog = (menuName, item, { state = '', then, file } = {}) => ({
  name: `dialog-${slug(`${item} ${state}`)}`,
  part: 'dialog',
  opener: (page) => menuOpener(page, menuName),
  async enter(page) {
    await openMenu(page, menuName);
    await revealItem(page, item);
    const choose = () => page.getByRole('menu').getByRole('menuitem', { name: item }).press('Enter');
    await (file ? choosing(page, file, choose) : choose());
    await page.getByRole('dialog').waitFor();
    await then?.(page);
  },
  leave: escapeFrom('dialog'),
});

const exporting = (format) =>
  dialog('File', 'Export…', {
    state: format,
    async then(page) {
      await labelled(page, 'Format').selectOption(format);
      await page
        .getByRole('dialog')
        .getByText(/\d (bytes|kB)/)
        .waitFor();
    },
  });

const panel = (name) => ({
  name: `panel-${slug(name)}`,
  part: 'jaggies-sidebar',
  only: name === 'History' ? undefined : 'phone',
  enter: (page) => showPanel(page, name),
});

const tool = (name) => ({
  name: `tool-${slug(name)}`,
  part: 'jaggies-options-bar',
  enter: (page) => button(page, name).click(),
});

const popover = (name, enter) => ({
  name: `popover-${name}`,
  part: ':popover-open',
  enter,
  leave: escapeFrom(':popover-open'),
});

const ink = (kind) =>
  popover(`ink-${slug(kind)}`, async (page) => {
    await page.getByRole('button', { name: 'Ink:' }).click();
    await page.getByRole('radio', { name: new RegExp(`^${kind}`) }).check();
  });

const fileOf = (name, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
const deepPng = fileOf(
  'deep.png',
  encode({ width: 8, height: 8, depth: 16, data: new Uint16Array(256).fill(50_000) }),
);

const notice = (name, file) => ({
  name: `notice-${name}`,
  part: '.toast',
  enter: (page) => choosing(page, file, () => menu(page, 'File', 'Open file')),
  leave: (page) => button(page, 'Dismiss').click(),
});

const lab = (name, query, ready = '[role=application]') => ({
  name: `lab-${name}`,
  async enter(page) {
    await page.goto(new URL(`?lab&${query}`, page.url()).href);
    await page.locator(ready).first().waitFor();
  },
});

const demo = (section, id) => lab(id, `section=${section}&${section}=show:${id}`, '.figures');

const SLOPE = [
  [8, 44],
  [54, 26],
];
const LINE = 'shape=line:9,18,14,22&algorithms=bresenham,wu';

// prettier-ignore
const TOOLS = [
  'Eraser', 'Spray', 'Fill', 'Gradient', 'Picker', 'Hand', 'Marquee', 'Oval marquee', 'Lasso', 'Wand', 'Move',
  'Antialiased line', 'Circle', 'Ellipse', 'Rectangle', 'Polyline', 'Polygon', 'Bézier curve',
  'Curve through points',
];

const drawing = [
  { name: 'first-visit' },
  ...TOOLS.map(tool),
  {
    name: 'text-being-typed',
    async enter(page) {
      await button(page, 'Text').click();
      await labelled(page, 'Text to draw').fill('Title\n猫');
      await page.getByText('no glyph').waitFor();
    },
    leave: (page) => page.keyboard.press('Escape'),
  },
  {
    name: 'line-drawn',
    async enter(page) {
      await button(page, 'Line').click();
      await dragOn(page, SLOPE);
    },
  },
  {
    name: 'four-panes',
    part: 'jaggies-compare-panel',
    async enter(page) {
      await showPanel(page, 'Compare');
      await button(page, 'Add a pane').click();
      await button(page, 'Remove pane 3').waitFor();
      await button(page, 'Add a pane').click();
    },
    leave: (page) => isPhone(page) && button(page, 'Panels').click(),
  },
  ...['Dither', 'Shade', 'Paint'].map(ink),
  popover('pen', async (page) => {
    await button(page, 'Pencil').click();
    await button(page, 'Pressure and stabilizer').click();
  }),
  popover('mirror-axes', async (page) => {
    await page
      .getByRole('button', { name: /^Mirror/ })
      .first()
      .click();
    await button(page, 'Mirror axes').click();
  }),
  {
    name: 'unfinished-shape',
    part: 'jaggies-canvas-prompt .row',
    async enter(page) {
      await button(page, 'Polygon').click();
      for (const corner of [...SLOPE, [20, 8]]) await dragOn(page, [corner]);
    },
    leave: (page) => button(page, 'Finish').click(),
  },
  {
    name: 'drawing-by-keyboard',
    part: 'jaggies-canvas-prompt .row',
    async enter(page) {
      await labelled(page, 'Canvas').press('Shift+Tab');
      await page.keyboard.press('Tab');
    },
    leave: (page) => page.keyboard.press('Escape'),
  },
  {
    name: 'selection',
    async enter(page) {
      await button(page, 'Marquee').click();
      await dragOn(page, SLOPE);
    },
  },
  dialog('Select', 'Scale or rotate selection'),
  dialog('View', 'Grid size'),
  {
    name: 'stamp',
    async enter(page) {
      await menu(page, 'Edit', 'Make stamp');
      await page.getByLabel('Aligned pattern').waitFor();
    },
  },
  {
    name: 'reference',
    async enter(page) {
      await choosing(page, deepPng, () => menu(page, 'Layer', 'Add reference layer'));
      await page.getByLabel('Keep proportions').waitFor();
    },
    leave: (page) => button(page, 'Undo').click(),
  },
  notice('error', fileOf('notes.png', '\x89PNG')),
  notice('info', fileOf('two.hex', '112233\nffcc00\n')),
  {
    name: 'history-with-a-branch',
    part: 'jaggies-history-panel',
    async enter(page) {
      await button(page, 'Undo').click();
      await button(page, 'Add frame').click();
      await showPanel(page, 'History');
      await page.getByRole('listbox', { name: 'Changes' }).waitFor();
    },
  },
  notice('warning', deepPng),
  {
    name: 'progress',
    part: 'jaggies-canvas-prompt .row',
    async enter(page) {
      // The worker is held back, so that the file is slow on any machine.
      await page.evaluate(() => void (Worker.prototype.postMessage = () => {}));
      await choosing(page, deepPng, () => menu(page, 'File', 'Open file'));
    },
    leave: (page) => button(page, 'Cancel').click(),
  },
  {
    name: 'drop-zones',
    part: 'jaggies-drop-zones',
    enter: (page) =>
      page.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([], 'dragged.png'));
        dispatchEvent(new DragEvent('dragover', { dataTransfer }));
      }),
    leave: (page) => page.mouse.move(1, 1),
  },
  {
    name: 'open-in-another-tab',
    async enter(page) {
      await saved(page);
      const address = page.url();
      await page.goto('about:blank');
      const other = await page.context().newPage();
      await other.goto(address);
      await saved(other);
      await page.goto(address);
      await page.bringToFront();
      await button(page, 'Take over').waitFor();
    },
    leave: (page) => button(page, 'Take over').click(),
  },
  {
    name: 'storage-full',
    async enter(page) {
      await page.getByRole('region', { name: 'Storage' }).waitFor({ state: 'detached' });
      const devtools = await page.context().newCDPSession(page);
      const { origin } = new URL(page.url());
      await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
      await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
      await page.getByText('storage is full').waitFor();
    },
  },
];

const animation = [
  { name: 'animation', enter: (page) => openExample(page, 'Walk cycle').then(() => showTimeline(page)) },
  {
    name: 'large-preview',
    part: 'jaggies-timeline',
    enter: (page) => button(page, 'Large preview').click(),
    leave: (page) => button(page, 'Large preview').click(),
  },
  {
    ...menuView('At the pointer'),
    enter: (page) => page.getByRole('button', { name: 'Frame 2,' }).click({ button: 'right' }),
  },
  ...['File', 'Edit', 'Select', 'Image', 'Layer', 'Frame', 'View', 'Help'].map(menuView),
  ...['Frame commands', 'Layer commands', 'Palette commands'].map(menuView),
  {
    name: 'submenu',
    part: '.inner',
    async enter(page) {
      await openMenu(page, 'Image');
      await revealItem(page, 'Invert colours');
    },
    leave: (page) => page.keyboard.press('Tab'),
  },
  {
    name: 'panels-hidden',
    enter: (page) => button(page, 'Hide panels').click(),
    leave: (page) => button(page, 'Hide panels').click(),
  },
  ...['Colour', 'Palette', 'Compare', 'History'].map(panel),
  dialog('File', 'New picture'),
  dialog('File', 'New picture', {
    state: 'refused',
    async then(page) {
      await page.getByRole('dialog').getByLabel('Width').fill('99999');
      await page.keyboard.press('Enter');
      await page.getByRole('dialog').getByRole('alert').waitFor();
    },
  }),
  dialog('File', 'My pictures', { then: (page) => dialogButton(page, 'Walk cycle').waitFor() }),
  dialog('File', 'My pictures', { state: 'empty bin', then: (page) => dialogButton(page, /^Bin/).click() }),
  dialog('File', 'My pictures', {
    state: 'deleting',
    async then(page) {
      for (const name of ['Move to the bin: Untitled', 'Bin (1)', 'Empty the bin'])
        await button(page, name).click();
    },
  }),
  dialog('File', 'Rename picture'),
  dialog('File', 'Example pictures'),
  dialog('File', 'Import sprite sheet', { file: 'public/examples/walk-cycle.png' }),
  dialog('File', 'Open file', {
    state: 'svg',
    file: fileOf('sign.svg', '<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/><text>A</text></svg>'),
    then: (page) => page.getByRole('dialog').getByText('Text is not drawn').waitFor(),
  }),
  ...['png', 'gif', 'apng', 'svg', 'bmp', 'ico', 'sheet', 'aseprite', 'jaggies'].map(exporting),
  dialog('File', 'Save palette'),
  dialog('Edit', 'Clear history'),
  dialog('Image', 'Resize canvas'),
  dialog('Image', 'Scale picture'),
  dialog('Image', 'Outline'),
  dialog('Image', 'Replace colour'),
  dialog('Image', 'Hue and saturation'),
  dialog('Image', 'Swap palette'),
  dialog('Image', 'Convert to indexed'),
  dialog('Image', 'Built-in palettes'),
  dialog('Image', 'Take palette from picture'),
  dialog('Image', 'Map picture to palette'),
  dialog('Image', 'Plot a function'),
  dialog('Image', 'Curve from data'),
  dialog('Layer', 'Rename layer'),
  dialog('Frame', 'Frame duration'),
  dialog('Frame', 'Onion skin settings'),
  {
    name: 'timeline-with-tag-and-group',
    part: 'jaggies-timeline',
    async enter(page) {
      await showTimeline(page);
      await page.getByRole('button', { name: 'Frame 3,' }).click({ modifiers: ['Shift'] });
      await button(page, 'Add tag').click();
      await menu(page, 'Layer', 'Link cels');
      await menu(page, 'Layer', 'Group layers');
    },
  },
  dialog('Frame', 'Tag properties'),
  dialog('Layer', 'Cel opacity'),
  {
    name: 'slice',
    part: 'jaggies-options-bar',
    async enter(page) {
      await button(page, 'Slices').click();
      await dragOn(page, [
        [2, 2],
        [12, 12],
      ]);
    },
  },
  {
    name: 'dialog-slice',
    part: 'dialog',
    opener: (page) => button(page, 'Slice properties'),
    async enter(page) {
      await button(page, 'Slice properties').press('Enter');
      await page.getByRole('checkbox', { name: 'Nine-patch centre' }).check();
    },
    leave: escapeFrom('dialog'),
  },
  dialog('Palette commands', 'Add a ramp'),
  {
    name: 'swatch-chosen',
    part: 'jaggies-palette-panel',
    enter: (page) => page.locator('jaggies-palette-panel .swatch').nth(2).click(),
  },
  dialog('Palette commands', 'Edit palette colour'),
  dialog('View', 'Checkerboard'),
  dialog('Help', 'Getting started'),
  dialog('Help', 'All keys'),
  {
    ...dialog('Help', 'All keys', {
      state: 'clash',
      async then(page) {
        await dialogButton(page, 'Pencil').press('Enter');
        await labelled(page, 'New key for Pencil').press('e');
        await dialogButton(page, 'Take it').waitFor();
      },
    }),
    async leave(page) {
      await page.keyboard.press('Escape');
      await escapeFrom('dialog')(page);
    },
  },
  dialog('Help', 'Find a command'),
  dialog('Help', 'Third-party notices'),
];

const labTopics = [
  lab('line', `${LINE}&row=3`),
  { name: 'lab-set-up', only: 'phone', enter: (page) => button(page, 'Set up').click() },
  lab('circle', 'shape=circle:0,0,10&algorithms=midpoint,bresenham,stochastic'),
  lab('projector', 'shape=circle:0,0,10&algorithms=midpoint&row=4&only=steps&text=large'),
  lab('wrong-link', 'shape=blob:1&algorithms=nobody'),
  lab('practice', `${LINE}&section=practice&solved=2`),
  lab('derivation', `${LINE}&section=derivation`),
  lab('page', 'section=derivation&page=midpoint-circle'),
  lab('topic', 'topic=seed-fill&row=20'),
  lab('topic-practice', 'topic=transform&practise=on&solved=1'),
  lab('worksheet', 'topic=clip-line&worksheet=1', '[aria-label=Worksheet]'),
  ...['crawling', 'popping', 'brightness', 'checkerboard', 'resolution'].map((id) => demo('aliasing', id)),
  ...['raster', 'random', 'tubes'].map((id) => demo('displays', id)),
];

const shapes = [
  {
    name: 'no-shapes-yet',
    async enter(page) {
      await button(page, 'Edit shapes').click();
      await button(page, 'Split view').click();
    },
  },
  {
    name: 'shape-selected-in-split-view',
    async enter(page) {
      await openExample(page, 'Sailing');
      await dragOn(page, [[72, 36]]);
    },
  },
  dialog('Select', 'Type exact numbers'),
  dialog('File', 'Export…', { state: 'shapes' }),
  {
    ...dialog('Frame', 'Add in-betweens'),
    async enter(page) {
      await menu(page, 'Frame', 'Duplicate frame');
      await button(page, 'Flip horizontally').click();
      await dialog('Frame', 'Add in-betweens').enter(page);
    },
  },
];

const tiles = [
  {
    name: 'tilemap',
    async enter(page) {
      await openExample(page, 'Islands');
      await showPanel(page, 'Tiles');
      await button(page, 'Tile 1').click();
    },
  },
  exporting('tiled'),
  dialog('Layer', 'Add tilemap layer'),
  {
    name: 'grid',
    part: 'jaggies-canvas-view',
    async enter(page) {
      await openExample(page, 'Sunset');
      await menu(page, 'View', 'Show grid');
    },
  },
  dialog('Layer', 'Turn layer into tiles'),
];

export const tours = { drawing, animation, shapes, tiles, lab: labTopics };

/** Takes a tour in a first visit of `app`. Calls `visit(page, view)` at each view, and `left` after it. `options` are Playwright's. */
export async function takeTour(app, views, options, visit, left = () => {}) {
  const page = await app.open('', { reducedMotion: 'reduce', ...options });
  await saved(page);
  for (const view of views) {
    if (view.only === (isPhone(page) ? 'desktop' : 'phone')) continue;
    await view.enter?.(page);
    await page.locator(view.part ?? 'body').waitFor();
    await drawn(page);
    await visit(page, view);
    await view.leave?.(page);
    await left(page, view);
  }
}
