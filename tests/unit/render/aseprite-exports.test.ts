// Aseprite files beside the pictures that Aseprite exported from them. JAGGIES_CORPUS names their folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../../src/formats/decode-image.js';

const folder = process.env.JAGGIES_CORPUS && join(process.env.JAGGIES_CORPUS, 'round-trip');
const firstFrame = (name) => decodeImage(readFileSync(join(folder, name))).frames[0].data;

function largestDifference(ours, theirs) {
  const differences = theirs.map((level, at) =>
    theirs[at | 3] + ours[at | 3] ? Math.abs(level - ours[at]) : 0,
  );
  return differences.reduce((a, b) => Math.max(a, b));
}

describe.skipIf(!folder)('compositing', () => {
  const exports = folder ? readdirSync(folder).filter((name) => name.endsWith('.png')) : [];

  test.each(exports)('is within one level of %s', (name) => {
    const [ours, theirs] = [firstFrame(name.replace('.png', '.aseprite')), firstFrame(name)];
    expect(largestDifference(ours, theirs)).toBeLessThanOrEqual(1);
  });

  test.each(['normal', 'multiply', 'overlay'])('is within one level in the mode %s', (mode) => {
    const read = (path) => readFileSync(join(folder, '..', path));
    const { file, frames } = JSON.parse(read('manifest.json')).find(({ file }) =>
      file.includes(`blend_${mode}`),
    );
    expect(
      largestDifference(firstFrame(join('..', file)), gunzipSync(read(frames[0].rgba))),
    ).toBeLessThanOrEqual(1);
  });
});
