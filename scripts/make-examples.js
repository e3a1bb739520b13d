// Draws the example pictures through the built editor, and saves each with its history and a preview.
// With ids as arguments it makes only those.
import { writeFileSync } from 'node:fs';
import { downloaded, exportAs, startApp } from '../tests/support/app-driver.js';
import { artistAt } from './examples/artist.js';
import { islands } from './examples/islands.js';
import { sailing } from './examples/sailing.js';
import { sunset } from './examples/sunset.js';
import { twoFans } from './examples/two-fans.js';
import { walkCycle } from './examples/walk-cycle.js';

const examples = [sailing, walkCycle, islands, twoFans, sunset];
const named = process.argv.slice(2);

for (const { id, size, draw } of examples.filter(({ id }) => named.length === 0 || named.includes(id))) {
  const app = await startApp();
  try {
    const page = await app.open(`?new=${size}`);
    await draw(artistAt(page), page);
    writeFileSync(`public/examples/${id}.png`, await exportAs(page, 'png'));
    writeFileSync(
      `public/examples/${id}.jaggies`,
      await downloaded(page, () => page.keyboard.press('Control+s')),
    );
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
  } finally {
    await app.stop();
  }
}
