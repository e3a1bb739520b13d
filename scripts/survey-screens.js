// Screenshots every view at four sizes, three display scales and both themes. Run `npm run build` first.
// node scripts/survey-screens.js FOLDER [PATTERN]   PATTERN picks among paths like 390x844@1.25-dark/menu-file
import { join } from 'node:path';
import { displayScale, startApp } from '../tests/support/app-driver.js';
import { takeTour, tours } from '../tests/support/views.js';

const SIZES = [
  { width: 1440, height: 900 },
  { width: 1366, height: 650 },
  { width: 844, height: 390 },
  { width: 390, height: 844 },
];
const SCALES = [1, 1.25, 2];
const THEMES = ['light', 'dark'];

const [folder, pattern = ''] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node scripts/survey-screens.js FOLDER [PATTERN]');
  process.exit(1);
}

async function survey(views, viewport, scale) {
  const shotsOf = ({ name }) =>
    THEMES.map((theme) => ({
      theme,
      path: `${viewport.width}x${viewport.height}@${scale}-${theme}/${name}`,
    })).filter(({ path }) => new RegExp(pattern).test(path));
  const needed = views.slice(0, views.findLastIndex((view) => shotsOf(view).length > 0) + 1);
  if (needed.length === 0) return;
  const app = await startApp();
  try {
    const options = { viewport, ...displayScale(scale), ignoreDefaultArgs: ['--hide-scrollbars'] };
    await takeTour(app, needed, options, async (page, view) => {
      for (const { theme, path } of shotsOf(view)) {
        await page.emulateMedia({ colorScheme: theme });
        await page.screenshot({ path: join(folder, `${path}.png`) });
      }
    });
  } finally {
    await app.stop();
  }
}

for (const scale of SCALES)
  for (const size of SIZES) for (const views of Object.values(tours)) await survey(views, size, scale);
