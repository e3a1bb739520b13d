import { alterCels, alterEntry } from '../../document/cels.js';
import type { Picture } from '../../document/picture.js';
import type { Work } from '../../pixels/work.js';
import { scaleWithShapes } from './reshape-shapes.js';
import { shapeImageKeys } from './shape-cels.js';
import { Splitter } from './split.js';

/** How shapes are to be drawn for a file that holds only pixels. */
export interface Staging {
  /** They are redrawn in a picture this wide, of the same proportions. */
  readonly width?: number;
  /** They are hard before this share of the width, and smooth after it. */
  readonly split?: number;
}

/** The picture to export. Images that were sent without their pixels are not needed, and are not drawn. */
export function* staged(picture: Picture, { width = picture.width, split }: Staging): Work<Picture> {
  if (width === picture.width && split === undefined) return picture;
  const needed = alterCels(picture, ({ images }) => {
    for (const key of shapeImageKeys(picture))
      if (!picture.surfaces.has(key)) alterEntry(images, key, { source: undefined });
  });
  const sized = yield* scaleWithShapes(needed, {
    width,
    height: Math.max(1, Math.round((picture.height * width) / picture.width)),
  });
  return split === undefined ? sized : yield* new Splitter().split(sized, Math.round(split * width));
}
