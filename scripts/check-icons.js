// Draws every icon of lucide-static, and compares its alpha with resvg's. Run it with `npm run test:icons`.
import { asImage } from '../dist/lib/formats/reading/interpret.js';
import { collecting } from '../dist/lib/formats/report.js';
import { readSvg } from '../dist/lib/formats/svg/read.js';
import { differences, iconFile, iconNames, resvgPixels } from '../tests/support/resvg.js';

/** The greatest mean error of an icon's alpha, out of 255. */
const ALLOWED = 3;

for (const side of [24, 96]) {
  const { report, losses } = collecting();
  const results = [];
  for (const name of iconNames()) {
    const file = iconFile(name);
    const { data } = asImage(readSvg(file, report, { size: { width: side, height: side } }));
    results.push({ name, error: differences(data, resvgPixels(file, side)).alpha });
    // resvg's images are freed only between tasks.
    await new Promise(setImmediate);
  }
  results.sort((a, b) => b.error - a.error);
  const mean = results.reduce((sum, { error }) => sum + error, 0) / results.length;
  const failures = results.filter(({ error }) => !(error <= ALLOWED));
  const worst = results
    .slice(0, Math.max(3, failures.length))
    .map(({ name, error }) => `${name} ${error.toFixed(2)}`);
  console.log(
    `${side} px: ${results.length} icons, mean ${mean.toFixed(2)}/255, ${failures.length} past ${ALLOWED}/255`,
  );
  console.log(`  worst: ${worst.join(', ')}`);
  for (const loss of losses) console.log(`  note: ${loss}`);
  if (failures.length > 0) process.exitCode = 1;
}
