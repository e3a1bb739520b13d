import { checkDecodedPixels, checkLimits } from '../../document/limits.js';
import type { Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, intersect, sameSize, type Rect } from '../../pixels/rect.js';
import { readSurface, solidSurface, writeSurface, type Surface } from '../../pixels/surface.js';
import { animationOf } from '../animation.js';
import type { Layered } from '../contents.js';
import { corrupt } from '../format-error.js';
import { UNHEARD, type FileReport } from '../report.js';
import { CLEAR_AREA, joinBlocks, readGifBlocks, RESTORE_AREA, tableColors, type GifFrame } from './blocks.js';
import { decodeLzw } from './lzw.js';

/** Each pass's first row and step. */
const INTERLACED = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

/** Draws a frame on `screen`. `shown` is the part of its area that lies there. */
function drawFrame(screen: Surface, frame: GifFrame, shown: Rect): Surface {
  const { width, height } = frame.area;
  const indices = decodeLzw(joinBlocks(frame.blocks), frame.indexBits, width * height);
  const colors = tableColors(frame.table);
  const patch = readSurface(screen, shown);
  let from = 0;
  for (const [first, step] of frame.interlaced ? INTERLACED : [[0, 1]]) {
    for (let y = first; y < height; y += step, from += width) {
      for (let x = 0; x < shown.width && y < shown.height; x++) {
        const index = indices[from + x];
        if (index === frame.transparentIndex) continue;
        if (index >= colors.length) throw corrupt('GIF', `a pixel has index ${index}, outside the palette`);
        patch.pixels[y * shown.width + x] = colors[index];
      }
    }
  }
  return writeSurface(screen, patch, shown);
}

/** A table's length is a power of two. The repeats that pad it are no part of the palette. */
function paletteOf({ table }: GifFrame): Color[] {
  const colors = tableColors(table);
  return colors.slice(0, colors.findLastIndex((color, index) => colors.indexOf(color) === index) + 1);
}

/** Each frame as a browser shows it. Frames share the tiles that they do not change. */
export function readGif(bytes: Uint8Array, report: FileReport = UNHEARD): Layered {
  const { size, frames } = readGifBlocks(bytes, report);
  if (frames.length === 0) throw corrupt('GIF', 'it has no image');
  const areas = frames.map(({ area }) => area).filter(({ width, height }) => width * height > 0);
  areas.forEach((area) => checkLimits(area));
  checkDecodedPixels(areas.reduce((sum, { width, height }) => sum + width * height, 0));

  let screen = solidSurface(size);
  const cels = frames.map((frame, index) => {
    const shown = intersect(frame.area, boundsOf(size));
    if (shown && !sameSize(shown, frame.area)) report.loss('What lies outside the canvas is cut off.');
    const drawn = shown ? drawFrame(screen, frame, shown) : screen;
    if (frame.disposal === CLEAR_AREA && shown) {
      screen = writeSurface(drawn, new FrameBuffer(shown.width, shown.height), shown);
    } else if (frame.disposal !== RESTORE_AREA) screen = drawn;
    report.progress((index + 1) / frames.length);
    // A frame with no delay gets the usual 100 ms, as in browsers.
    return { cel: drawn, ms: frame.centiseconds * 10 || undefined };
  });
  return { picture: animationOf(cels, paletteOf(frames[0])) };
}
