// Usage: node scripts/kill-test.js [rounds], after a build. It fails at the first round that loses work.
import { startApp } from '../tests/support/app-driver.js';
import { killRounds } from '../tests/support/kill-rounds.js';

const rounds = Number(process.argv[2] ?? 200);
if (!Number.isInteger(rounds) || rounds < 1) throw new RangeError('rounds must be a whole number from 1 up');
const app = await startApp();
let [round, strokes] = [0, 0];
try {
  for await (const { begun, saved, kept } of killRounds(app, rounds)) {
    console.log(`Round ${++round}: ${begun} strokes begun, ${saved} shown as saved, ${kept} kept`);
    strokes += saved;
  }
  console.log(`${rounds} kills lost none of the ${strokes} strokes shown as saved.`);
} finally {
  await app.stop();
}
