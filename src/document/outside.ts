import { TRANSPARENT, WHITE } from '../pixels/color.js';
import { choose } from '../pixels/combine.js';
import { boundsOf, union, type Point, type Rect } from '../pixels/rect.js';
import { reframe } from '../pixels/resample.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { contentBounds } from '../pixels/survey.js';
import type { Work } from '../pixels/work.js';
import { withImageInfo } from './cels.js';
import { checkLimits } from './limits.js';
import { outsideKey, withSurface, type Picture } from './picture.js';

// What an image has beyond the canvas is in a second surface, which is transparent where it overlaps the canvas.

/** A surface whose top left corner is at (x, y) of the canvas. */
export interface PlacedSurface extends Point {
  readonly surface: Surface;
}

/** What of `placed` lies in `area`. */
const seenIn = ({ x, y, surface }: PlacedSurface, area: Rect): Work<Surface> =>
  reframe(surface, { ...area, x: area.x - x, y: area.y - y });

const canvasMask = (picture: Picture, area: Rect): Work<Surface> =>
  seenIn({ x: 0, y: 0, surface: solidSurface(picture, WHITE) }, area);

/** All of an image's pixels, on the canvas and off it. */
export function* wholeImage(picture: Picture, key: string): Work<PlacedSurface> {
  const inside = { x: 0, y: 0, surface: picture.surfaces.get(key) ?? solidSurface(picture) };
  const [box, surface] = [picture.images?.[key]?.outside, picture.surfaces.get(outsideKey(key))];
  if (!box || !surface) return inside;
  const area = union(boundsOf(picture), box);
  checkLimits(area);
  const beyond = yield* seenIn({ ...box, surface }, area);
  return {
    x: area.x,
    y: area.y,
    surface: yield* choose(yield* canvasMask(picture, area), yield* seenIn(inside, area), beyond),
  };
}

/** What of `placed` is drawn beyond the canvas, in the least box that holds it. */
export function* beyondCanvas(picture: Picture, placed: PlacedSurface): Work<PlacedSurface | undefined> {
  const area = { ...boundsOf(placed.surface), x: placed.x, y: placed.y };
  const canvas = boundsOf(picture);
  const reach = union(canvas, area);
  if (reach.width === canvas.width && reach.height === canvas.height) return undefined;
  const beyond = yield* choose(yield* canvasMask(picture, area), TRANSPARENT, placed.surface);
  const box = contentBounds(beyond);
  return box && { x: area.x + box.x, y: area.y + box.y, surface: yield* reframe(beyond, box) };
}

/** Replaces all of an image's pixels, on the canvas and off it. */
export function* withWholeImage(picture: Picture, key: string, placed: PlacedSurface): Work<Picture> {
  const beyond = yield* beyondCanvas(picture, placed);
  const outside = beyond && { ...boundsOf(beyond.surface), x: beyond.x, y: beyond.y };
  const painted = withSurface(picture, key, yield* seenIn(placed, boundsOf(picture)));
  return withImageInfo(withSurface(painted, outsideKey(key), beyond?.surface), key, { outside });
}
