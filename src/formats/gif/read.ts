import { indexPixel } from '../../document/color/indexed.js';
import { checkLimits } from '../../document/checks/limits.js';
import type { Picture } from '../../document/picture.js';
import { decodePooled, type TilePool } from '../../document/tile-pool.js';
import { BLACK, TRANSPARENT, type Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, intersect, sameSize, type Rect } from '../../pixels/rect.js';
import { readSurface, solidSurface, writeSurface, type Surface } from '../../pixels/surface.js';
import { animationOf, mostPixelsUnder, type TimedCel } from '../animation.js';
import { sameBytes } from '../binary/byte-reader.js';
import type { Layered } from '../contents.js';
import { asIndexed, paletteReaching, spareIndex } from '../images/indexed-files.js';
import { UNHEARD, type FileReport } from '../report.js';
import {
  CLEAR_AREA,
  joinBlocks,
  readGifBlocks,
  RESTORE_AREA,
  tableColors,
  type Gif,
  type GifFrame,
} from './blocks.js';
import { decodeLzw } from './lzw.js';

/** Each pass's first row and step. */
const INTERLACED = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

/** What each of the 256 indices paints in a frame. */
type Inks = (frame: GifFrame) => readonly Color[];

const everyIndex = (ink: (index: number) => Color): Color[] =>
  Array.from({ length: 256 }, (_, index) => ink(index));

/** Draws a frame on `screen`, and marks the indices that it paints. `shown` is the part of its area that lies there. */
function drawFrame(screen: Surface, frame: GifFrame, shown: Rect, inks: Inks, painted: Uint8Array): Surface {
  const { width, height } = frame.area;
  const indices = decodeLzw(joinBlocks(frame.blocks), frame.indexBits, width * height);
  const colors = Uint32Array.from(inks(frame));
  const patch = readSurface(screen, shown);
  let from = 0;
  for (const [first, step] of frame.interlaced ? INTERLACED : [[0, 1]]) {
    for (let y = first; y < height; y += step, from += width) {
      for (let x = 0; x < shown.width && y < shown.height; x++) {
        const index = indices[from + x];
        if (index === frame.transparentIndex) continue;
        painted[index] = 1;
        patch.pixels[y * shown.width + x] = colors[index];
      }
    }
  }
  return writeSurface(screen, patch, shown);
}

/** Each frame as a browser shows it, and a 1 for each index that was painted. */
function play({ size, frames }: Gif, inks: Inks, report: FileReport): { cels: TimedCel[]; used: Uint8Array } {
  const used = new Uint8Array(256);
  function* decode(share: TilePool): Generator<TimedCel> {
    let screen = solidSurface(size);
    for (const [index, frame] of frames.entries()) {
      const shown = intersect(frame.area, boundsOf(size));
      const isEmpty = frame.area.width * frame.area.height === 0;
      if (!isEmpty && !(shown && sameSize(shown, frame.area)))
        report.loss('What lies outside the canvas is cut off.');
      const painted = new Uint8Array(256);
      const drawn = share(shown ? drawFrame(screen, frame, shown, inks, painted) : screen);
      paletteReaching(tableColors(frame.table), painted.lastIndexOf(1), report);
      painted.forEach((mark, at) => (used[at] |= mark));
      if (frame.disposal === CLEAR_AREA && shown) {
        screen = writeSurface(drawn, new FrameBuffer(shown.width, shown.height), shown);
      } else if (frame.disposal !== RESTORE_AREA) screen = drawn;
      report.progress((index + 1) / frames.length);
      // A frame with no delay gets the usual 100 ms, as in browsers.
      yield { cel: drawn, ms: frame.centiseconds * 10 || undefined };
    }
  }
  return { cels: decodePooled(mostPixelsUnder(frames.map(({ area }) => area)), decode), used };
}

/** A table's length is a power of two. The repeats that pad it, past `lastUsed`, are no part of the palette. */
function paletteOf({ table }: GifFrame, lastUsed = 0): Color[] {
  const colors = tableColors(table);
  const last = colors.findLastIndex((color, index) => colors.indexOf(color) === index);
  return everyIndex((index) => colors[index] ?? BLACK).slice(0, Math.max(last, lastUsed) + 1);
}

const hasHoles = ({ cel }: TimedCel): boolean => readSurface(cel).pixels.includes(TRANSPARENT);

/** Undefined if the frames paint all 256 indices and leave holes as well. */
function readIndexed(gif: Gif, report: FileReport): Picture | undefined {
  const inksWithout = (transparent: number): Inks => {
    const inks = everyIndex((index) => indexPixel(index, transparent));
    return () => inks;
  };
  const { cels, used } = play(gif, inksWithout(-1), report);
  const named = gif.frames.map(({ transparentIndex }) => transparentIndex).find((index) => used[index] === 0);
  const palette = paletteOf(gif.frames[0], Math.max(used.lastIndexOf(1), named ?? 0));
  const transparent = named ?? spareIndex(used);
  if (transparent !== undefined) return asIndexed(animationOf(cels, palette), transparent);
  if (cels.splice(0).some(hasHoles)) return undefined;
  return asIndexed(animationOf(play(gif, inksWithout(0), report).cels, palette), undefined);
}

const ownColors: Inks = ({ table }) => {
  const colors = tableColors(table);
  return everyIndex((index) => colors[index] ?? BLACK);
};

/** The picture is indexed if all its frames have one colour table. */
export function readGif(bytes: Uint8Array, report: FileReport = UNHEARD): Layered {
  const gif = readGifBlocks(bytes, report);
  const { frames, plays } = gif;
  for (const { area } of frames) if (area.width * area.height > 0) checkLimits(area);
  const hasOneTable = frames.every(({ table }) => sameBytes(table, frames[0].table));
  const picture =
    (hasOneTable && readIndexed(gif, report)) ||
    animationOf(play(gif, ownColors, report).cels, paletteOf(frames[0]));
  return { picture: { ...picture, ...(plays > 0 && frames.length > 1 && { repeat: plays }) } };
}
