import {
  firstCel,
  newPicture,
  selectionOf,
  withCel,
  withSelection,
  type Picture,
} from '../../document/picture.js';
import type { Tilemap } from '../../document/structure.js';
import { cellAt, cellBox, placesUnder } from '../../document/tiles/cells.js';
import { BLACK, TRANSPARENT, WHITE } from '../../pixels/color.js';
import { FrameBuffer } from '../../pixels/frame-buffer.js';
import { boundsOf, intersect, middleOf, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { surfaceFrom, surfacePixel } from '../../pixels/surface.js';

/** The cells of a map that are on the canvas, as a picture with a pixel for each: the usual tools draw on that. */
export interface CellPicture {
  /** No cell is white in it. */
  readonly picture: Picture;
  /** The top left corner of the first cell, on the canvas. */
  readonly origin: Point;
}

/** A cell is selected if the middle of what shows of it is. */
export function cellPicture(picture: Picture, map: Tilemap, tile: Size): CellPicture {
  const canvas = boundsOf(picture);
  const places = placesUnder(map, tile, canvas);
  const origin = cellBox(map, tile, places);
  const imageOf = (pixelAt: (x: number, y: number) => number): FrameBuffer => {
    const image = new FrameBuffer(places.width, places.height);
    for (let y = 0, at = 0; y < places.height; y++)
      for (let x = 0; x < places.width; x++) image.pixels[at++] = pixelAt(x, y);
    return image;
  };
  const selection = selectionOf(picture);
  const selected =
    selection &&
    imageOf((x, y) => {
      const middle = middleOf(intersect(cellBox(origin, tile, { x, y }), canvas) as Rect);
      return surfacePixel(selection, Math.floor(middle.x), Math.floor(middle.y)) === TRANSPARENT
        ? TRANSPARENT
        : WHITE;
    });
  const blank = newPicture(places);
  const cells = imageOf((x, y) => BLACK + cellAt(map, places.x + x, places.y + y));
  return {
    origin,
    picture: withSelection(
      withCel(blank, firstCel(blank), surfaceFrom(cells)),
      selected && surfaceFrom(selected),
    ),
  };
}
