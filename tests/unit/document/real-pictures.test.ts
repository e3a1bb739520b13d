// Aseprite files from artists' games. JAGGIES_CORPUS names their folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { indexedExactly, toRgba } from '../../../src/document/color/color-mode.js';
import { rearrangePalette } from '../../../src/document/color/palette-entries.js';
import { celsIn } from '../../../src/document/frames/range.js';
import { recolorCels } from '../../../src/document/color/recolor.js';
import { invert } from '../../../src/pixels/adjustments.js';
import { writeAseprite } from '../../../src/formats/aseprite/write.js';
import { readContents } from '../../../src/formats/read-file.js';
import { alpha } from '../../../src/pixels/color.js';
import { finish } from '../../../src/pixels/work.js';
import { flatten } from '../../../src/render/composite.js';

const folder = process.env.JAGGIES_CORPUS && join(process.env.JAGGIES_CORPUS, 'round-trip');

const lookOf = (picture) =>
  picture.frames.map(({ id }) => {
    const shown = flatten(picture, id).pixels.map((color) => (alpha(color) > 0 ? color : 0));
    return Buffer.from(shown.buffer).toString('base64');
  });

describe.skipIf(!folder)('a real picture', () => {
  const isSprite = (name) => name.endsWith('.aseprite') && !name.includes('blend');

  test.each(folder ? readdirSync(folder).filter(isSprite) : [])(
    '%s looks the same as indexed, with its palette reversed, and as RGBA',
    (name) => {
      const { picture } = readContents(readFileSync(join(folder, name)));
      const indexed = picture.indexed ? picture : finish(indexedExactly(picture));
      const reversed = finish(rearrangePalette(indexed, [...indexed.palette.keys()].reverse()));
      const look = lookOf(picture);
      for (const changed of [indexed, reversed, finish(toRgba(reversed))])
        expect(lookOf(changed).every((frame, at) => frame === look[at])).toBe(true);
    },
  );

  test('that is made of tiles keeps its new colours through an Aseprite file', () => {
    const { picture } = readContents(readFileSync(join(folder, '..', 'aseprite', 'tilemap.aseprite')));
    const inverted = finish(recolorCels(picture, celsIn(picture, {}), { map: invert, palette: 'keep' }));
    const { picture: reopened } = readContents(writeAseprite(inverted));
    expect(lookOf(inverted)).not.toEqual(lookOf(picture));
    expect(lookOf(reopened)).toEqual(lookOf(inverted));
  });
});
