import { checkLimits } from '../../document/checks/limits.js';
import type { Picture } from '../../document/picture.js';
import { startingPalette } from '../../document/color/starting-palette.js';
import { alpha, TRANSPARENT, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { readSurface, surfaceFrom } from '../../pixels/surface.js';
import { flatten } from '../../render/composite.js';
import { animationOf } from '../animation.js';
import type { Contents } from '../contents.js';
import { FormatError } from '../format-error.js';
import { indexedPicture } from '../images/indexed-files.js';
import { gatherColors } from '../images/indexed-image.js';
import { reduceColors } from '../images/reduce-colors.js';
import type { FileReport } from '../report.js';

// A file can be wanted as a picture, as one image or as a palette, whatever it holds.

const MOST_GATHERED = 256;
const MOST_KEPT = 4096;

/** A palette becomes one row of pixels. */
export function asImage(contents: Contents): FrameBuffer {
  if ('image' in contents) return contents.image;
  if ('picture' in contents) return flatten(contents.picture, contents.picture.frames[0].id);
  const row = new FrameBuffer(contents.colors.length, 1);
  row.pixels.set(contents.colors);
  return row;
}

/** The palette that the file itself holds, if any. */
export function ownPalette(contents: Contents): readonly Color[] | undefined {
  const palette =
    'picture' in contents
      ? contents.picture.palette
      : 'image' in contents
        ? contents.palette
        : contents.colors;
  return palette?.length ? palette : undefined;
}

/** The visible colours in order of appearance, unless there are too many. */
function fewColors(contents: Contents): Color[] | undefined {
  const found = new Set([TRANSPARENT]);
  if ('picture' in contents) {
    for (const surface of new Set(contents.picture.surfaces.values())) {
      if (found.size <= MOST_GATHERED + 1)
        gatherColors(readSurface(surface).pixels, MOST_GATHERED + 1, found);
    }
  } else gatherColors(asImage(contents).pixels, MOST_GATHERED + 1, found);
  found.delete(TRANSPARENT);
  return found.size <= MOST_GATHERED ? [...found] : undefined;
}

function shortened(palette: readonly Color[], report: FileReport): readonly Color[] {
  if (palette.length > MOST_KEPT) report.loss(`Only the first ${MOST_KEPT} colours of its palette are kept.`);
  return palette.slice(0, MOST_KEPT);
}

/** A file with no palette gets its own opaque colours if it has from 2 to 256, and else the starting palette. */
export function openingPalette(contents: Contents, report: FileReport): readonly Color[] {
  const own = ownPalette(contents);
  if (own) return shortened(own, report);
  const opaque = fewColors(contents)?.filter((color) => alpha(color) === 255) ?? [];
  return opaque.length >= 2 ? opaque : startingPalette;
}

export function asPicture(contents: Contents, report: FileReport): Picture {
  const palette = openingPalette(contents, report);
  if ('picture' in contents) return { ...contents.picture, palette };
  const image = asImage(contents);
  checkLimits(image);
  if ('image' in contents && contents.indices) return indexedPicture(image, contents.indices, palette);
  return animationOf([{ cel: surfaceFrom(image) }], palette);
}

/** A picture gives its own palette, or else its colours in order of appearance. */
export function asPalette(contents: Contents, report: FileReport): readonly Color[] {
  let colors = ownPalette(contents) ?? fewColors(contents);
  if (!colors) {
    report.loss(`It has more than ${MOST_GATHERED} colours, so the most typical are taken.`);
    colors = fewColors({ image: reduceColors(asImage(contents), MOST_GATHERED) }) ?? [];
  }
  if (colors.length === 0) throw new FormatError('The picture is transparent, so it gives no colours');
  return shortened(colors, report);
}
