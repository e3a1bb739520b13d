// Files that other programs wrote. JAGGIES_CORPUS names their folder; docs/formats.md describes it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { readContents } from '../../../src/formats/read-file.js';
import { formatColor } from '../../../src/pixels/color.js';

const folder = process.env.JAGGIES_CORPUS;
const read = (path) => readFileSync(join(folder, path));

/** Where alpha is 0 the colour does not count. */
function largestDifference(actual, expected) {
  let largest = 0;
  for (let at = 0; at < expected.length; at++) {
    if (at % 4 === 3 || expected[at | 3] > 0)
      largest = Math.max(largest, Math.abs(actual[at] - expected[at]));
  }
  return largest;
}

describe.skipIf(!folder)('the corpus', () => {
  const manifest = folder ? JSON.parse(read('manifest.json')) : [];
  const palettes = folder
    ? readdirSync(join(folder, 'palettes')).filter((name) => name !== 'expected.json')
    : [];

  test('lists pictures and palettes', () => {
    expect(Math.min(manifest.length, palettes.length)).toBeGreaterThan(0);
  });

  test.each(manifest)(
    '$file meets its manifest',
    ({ file, need, width, height, frameCount, frames, tolerance }) => {
      let image;
      try {
        image = decodeImage(read(file));
      } catch (error) {
        if (need === 'read') throw error;
        return expect(error.message).toMatch(/^\w+ with .+ is not supported$/);
      }
      expect([image.width, image.height, image.frames.length]).toEqual([width, height, frameCount]);
      frames.forEach(({ rgba, ms }, index) => {
        expect(largestDifference(image.frames[index].data, gunzipSync(read(rgba)))).toBeLessThanOrEqual(
          tolerance,
        );
        if (ms !== undefined) expect(image.frames[index].ms).toBe(ms);
      });
    },
  );

  test.each(palettes)('%s holds the expected colours', (name) => {
    const { colors } = readContents(read(`palettes/${name}`));
    expect(colors.map(formatColor)).toEqual(JSON.parse(read('palettes/expected.json')));
  });
});
