import { alterCels, alterEntry } from '../../document/frames/cels.js';
import type { Picture } from '../../document/picture.js';
import type { Work } from '../../pixels/work.js';
import type { OptionValues } from '../../raster/option.js';
import { scaleWithShapes } from './reshape-shapes.js';
import { shapeImageKeys } from './shape-cels.js';
import { Splitter } from './split.js';

/**
 * The picture for a file that holds only pixels. With `redrawAt` it is that wide, in proportion. With `splitAt` it is
 * hard before that share of its width, and smooth after. Images that came without their pixels are not drawn.
 */
export function* staged(picture: Picture, { redrawAt, splitAt }: OptionValues): Work<Picture> {
  const width = Number(redrawAt ?? picture.width);
  if (width === picture.width && splitAt === undefined) return picture;
  const needed = alterCels(picture, ({ images }) => {
    for (const key of shapeImageKeys(picture))
      if (!picture.surfaces.has(key)) alterEntry(images, key, { source: undefined });
  });
  const sized = yield* scaleWithShapes(needed, {
    width,
    height: Math.max(1, Math.round((picture.height * width) / picture.width)),
  });
  return splitAt === undefined
    ? sized
    : yield* new Splitter().split(sized, Math.round(Number(splitAt) * width));
}
