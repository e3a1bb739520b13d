import { removeFrames } from '../../document/frames/frames.js';
import type { Picture } from '../../document/picture.js';
import { scaleWithShapes } from '../../paint/shapes/reshape-shapes.js';
import { hasShapes } from '../../paint/shapes/shape-cels.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, sameSize, type Size } from '../../pixels/rect.js';
import { finish } from '../../pixels/work.js';
import { flatten } from '../../render/composite.js';
import { ByteWriter } from '../binary/byte-writer.js';
import { copyPixels } from '../images/crop.js';
import { writePng } from '../png/write.js';
import type { FileReport } from '../report.js';
import type { Writer } from '../writing/frames.js';

const LARGEST = 256;
const USUAL_SIDES = [16, 32, 48, LARGEST];
const DIRECTORY_BYTES = 6;
const ENTRY_BYTES = 16;

const square = (side: number): Size => ({ width: side, height: side });

/** Smallest first. `auto` is the picture's own size and the usual ones, but pixels alone are not enlarged for those. */
function sizesFor(picture: Picture, list: string): Size[] {
  const { width, height } = picture;
  if (list !== 'auto') {
    const sides = list.split(',').map((side) => (/^\s*\d+\s*$/.test(side) ? Number(side) : 0));
    if (sides.some((side) => side < 1 || side > LARGEST))
      throw new RangeError(`sizes must be sides from 1 to ${LARGEST}, such as 16,32,48, not ${list}`);
    return [...new Set(sides)].sort((a, b) => a - b).map(square);
  }
  const own = Math.max(width, height) <= LARGEST ? [{ width, height }] : [];
  const usual = USUAL_SIDES.filter(
    (side) => own.length === 0 || hasShapes(picture) || side <= Math.min(width, height),
  );
  return [...usual.map(square).filter((size) => !sameSize(size, picture)), ...own].sort(
    (a, b) => a.width * a.height - b.width * b.height,
  );
}

/** The picture's one frame, as large as fits, in the middle of `size`. */
function drawnAt(picture: Picture, size: Size, report: FileReport): FrameBuffer {
  const factor = Math.min(size.width / picture.width, size.height / picture.height);
  const [width, height] = [picture.width, picture.height].map((side) =>
    Math.max(1, Math.round(side * factor)),
  );
  if (!Number.isInteger(factor) && picture.layers.some(({ kind }) => kind !== 'shapes'))
    report.loss('At some sizes, painted pixels are dropped or come out uneven.');
  const fitted = flatten(finish(scaleWithShapes(picture, { width, height })), picture.frames[0].id);
  const image = new FrameBuffer(size.width, size.height);
  copyPixels(fitted, boundsOf(fitted), image, {
    x: (size.width - width) >> 1,
    y: (size.height - height) >> 1,
  });
  return image;
}

/** The frame in focus, as a PNG at each size. Shapes are redrawn for each. */
export const writeIco: Writer = ({ head: { picture, focus } }, options, report) => {
  const still = removeFrames(
    picture,
    picture.frames.flatMap(({ id }) => (id === focus.frameId ? [] : id)),
  );
  const sizes = sizesFor(still, String(options.sizes));
  const files = sizes.map((size, index) => {
    const image = drawnAt(still, size, report);
    report.preview?.(image, 1000);
    report.progress((index + 1) / sizes.length);
    return writePng(image);
  });
  const file = new ByteWriter().u16(0, 1, sizes.length);
  let offset = DIRECTORY_BYTES + ENTRY_BYTES * sizes.length;
  sizes.forEach(({ width, height }, index) => {
    file
      .u8(width % LARGEST, height % LARGEST, 0, 0)
      .u16(1, 32)
      .u32(files[index].length, offset);
    offset += files[index].length;
  });
  for (const png of files) file.bytes(png);
  return { size: sizes.at(-1), bytes: file.finish() };
};
