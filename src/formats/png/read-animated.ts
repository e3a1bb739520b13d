import { checkLimits } from '../../document/checks/limits.js';
import { decodePooled, type TilePool } from '../../document/tile-pool.js';
import { over } from '../../pixels/blend.js';
import type { Color } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect } from '../../pixels/rect.js';
import { readSurface, solidSurface, writeSurface } from '../../pixels/surface.js';
import { animationOf, mostPixelsUnder, type TimedCel } from '../animation.js';
import { ByteReader } from '../binary/byte-reader.js';
import type { Layered, Still } from '../contents.js';
import { corrupt, FormatError } from '../format-error.js';
import { partOf, type FileReport } from '../report.js';
import { openPng, type Png } from './read.js';

/** What becomes of a frame's area before the next is drawn. 0 leaves it. */
const CLEAR_AREA = 1;
const RESTORE_AREA = 2;

interface PngFrame {
  readonly area: Rect;
  readonly ms: number;
  readonly disposal: number;
  /** It is laid over what is there, and does not replace it. */
  readonly blends: boolean;
  readonly data: Uint8Array[];
}

function readControl(control: ByteReader, { size }: Png): PngFrame {
  const area = { width: control.u32(), height: control.u32(), x: control.u32(), y: control.u32() };
  const { x, y, width, height } = area;
  if (width * height === 0 || x + width > size.width || y + height > size.height)
    throw corrupt('PNG', 'a frame does not lie inside the image');
  const ms = Math.round((1000 * control.u16()) / (control.u16() || 100));
  return { area, ms, disposal: control.u8(), blends: control.u8() === 1, data: [] };
}

/** The file's own image is the first frame only if a control chunk comes before it. */
function framesOf(png: Png): PngFrame[] {
  const frames: PngFrame[] = [];
  let sequence = 0;
  for (const [type, body] of png.chunks) {
    if (type === 'acTL') continue;
    const chunk = new ByteReader(body, 'PNG', false);
    if (type !== 'IDAT' && chunk.u32() !== sequence++) throw corrupt('PNG', 'its frames are out of order');
    if (type === 'fcTL') frames.push(readControl(chunk, png));
    else frames.at(-1)?.data.push(chunk.bytes());
  }
  return frames;
}

function readAnimation(png: Png, control: ByteReader, report: FileReport): Layered {
  const [count, plays] = [control.u32(), control.u32()];
  const frames = framesOf(png);
  if (count === 0 || frames.length !== count)
    throw corrupt('PNG', `it has ${frames.length} frames, not the ${count} that it declares`);
  checkLimits(png.size, { frames: count });
  let palette: readonly Color[] | undefined;
  function* decode(share: TilePool): Generator<TimedCel> {
    let screen = solidSurface(png.size);
    for (const [index, { area, ms, disposal, blends, data }] of frames.entries()) {
      const { width, height } = area;
      const still = png.unpack(partOf(report, index, count), { size: { width, height }, data });
      const { pixels } = still.image;
      palette ??= still.palette;
      if (blends)
        readSurface(screen, area).pixels.forEach((under, at) => (pixels[at] = over(under, pixels[at])));
      const cel = share(writeSurface(screen, still.image, area));
      if (disposal === CLEAR_AREA) screen = writeSurface(cel, new FrameBuffer(width, height), area);
      else if (disposal !== RESTORE_AREA) screen = cel;
      yield { cel, ms: ms || undefined };
    }
  }
  const cels = decodePooled(mostPixelsUnder(frames.map(({ area }) => area)), decode);
  return { picture: { ...animationOf(cels, palette ?? []), ...(plays > 0 && { repeat: plays }) } };
}

/** A PNG, animated or not. A damaged animation gives the file's own image, as the specification asks. */
export function readAnyPng(bytes: Uint8Array, report: FileReport): Still | Layered {
  const png = openPng(bytes, report);
  const control = png.chunks.find(([type]) => type === 'acTL');
  try {
    if (control) return readAnimation(png, new ByteReader(control[1], 'PNG', false), report);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    report.loss(`Only its first image is read, and not its animation. ${error.message}.`);
  }
  return png.unpack(report);
}
