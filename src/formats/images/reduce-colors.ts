import { chiefColors, countColors } from '../../document/color/picture-colors.js';
import { alpha, TRANSPARENT } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { nearestColorIn } from '../../pixels/nearest-color.js';
import { surfaceFrom } from '../../pixels/surface.js';
import { finish } from '../../pixels/work.js';

/** Past this many colours, as in a photograph, those that differ only in their low bits share one search. */
const MOST_SEARCHED_EXACTLY = 8192;

/** The image in at most `most` of its own colours, undithered. Transparent pixels stay so, and count as a colour. */
export function reduceColors(image: FrameBuffer, most: number): FrameBuffer {
  const tallies = finish(countColors([surfaceFrom(image)]));
  const hasHoles = image.pixels.some((color) => alpha(color) === 0);
  const nearest = nearestColorIn(chiefColors(tallies, hasHoles ? most - 1 : most));
  const keptBits = tallies.length > MOST_SEARCHED_EXACTLY ? 0xe0fcfcfc : 0xffffffff;
  const known = new Map<number, number>();
  const result = new FrameBuffer(image.width, image.height);
  for (let at = 0; at < image.pixels.length; at++) {
    const color = image.pixels[at];
    let chosen = alpha(color) === 0 ? TRANSPARENT : known.get(color & keptBits);
    if (chosen === undefined) known.set(color & keptBits, (chosen = nearest(color)));
    result.pixels[at] = chosen;
  }
  return result;
}
