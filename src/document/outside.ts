import { TRANSPARENT } from '../pixels/color.js';
import { rebuild, stack } from '../pixels/combine.js';
import { boundsOf, intersect, sameSize, union, type Point, type Rect, type Size } from '../pixels/rect.js';
import { reframe, resample, type Mapping } from '../pixels/resample.js';
import { solidSurface, tileRect, type Surface } from '../pixels/surface.js';
import { contentBounds } from '../pixels/survey.js';
import { compactTile, copyTile, offsetInTile, TILE_SIZE } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { alterCels, alterEntry, type CelTables } from './frames/cels.js';
import { isWithinLimits } from './checks/limits.js';
import { imageKeyOf, outsideKey, withSurface, type Picture } from './picture.js';
import type { CelAddress } from './structure.js';

// What an image has beyond the canvas is in a second surface, which is transparent where it overlaps the canvas.

/** A surface whose top left corner is at (x, y) of the canvas. */
export interface PlacedSurface extends Point {
  readonly surface: Surface;
}

/** An image's pixels, as the picture keeps them. */
export interface SplitImage {
  readonly inside: Surface;
  readonly beyond?: PlacedSurface;
}

export const boxOf = ({ x, y, surface: { width, height } }: PlacedSurface): Rect => ({ x, y, width, height });

/** Throws a RangeError if no surface can be this large. */
export function checkReach(box: Size): void {
  if (isWithinLimits(box)) return;
  throw new RangeError(
    `With its pixels off the canvas, a layer would be ${box.width} × ${box.height}, which is past the limit on size. Trim those pixels first.`,
  );
}

/** What of `placed` lies in `area`. */
export const seenIn = ({ x, y, surface }: PlacedSurface, area: Rect): Work<Surface> =>
  reframe(surface, { ...area, x: area.x - x, y: area.y - y });

export function outsideOf(picture: Picture, key: string): PlacedSurface | undefined {
  const [box, surface] = [picture.images?.[key]?.outside, picture.surfaces.get(outsideKey(key))];
  return box && surface && { x: box.x, y: box.y, surface };
}

export const splitImage = (picture: Picture, key: string): SplitImage => ({
  inside: picture.surfaces.get(key) ?? solidSurface(picture),
  beyond: outsideOf(picture, key),
});

export const splitCel = (picture: Picture, address: CelAddress): SplitImage =>
  splitImage(picture, imageKeyOf(picture, address));

/** One laid over the other, in the box that holds both. */
export function* laidOver(below?: PlacedSurface, above?: PlacedSurface): Work<PlacedSurface | undefined> {
  if (!below || !above) return below ?? above;
  const area = union(boxOf(below), boxOf(above));
  checkReach(area);
  return {
    x: area.x,
    y: area.y,
    surface: yield* stack(yield* seenIn(below, area), yield* seenIn(above, area)),
  };
}

/** In the least box that holds what is drawn. */
function* tightened({ x, y, surface }: PlacedSurface): Work<PlacedSurface | undefined> {
  const box = contentBounds(surface);
  return box && { x: x + box.x, y: y + box.y, surface: yield* reframe(surface, box) };
}

/** Both parts as one. It covers the canvas too, unless it would then be too large. */
export function* joinParts({ inside, beyond }: SplitImage): Work<PlacedSurface> {
  const onCanvas = { x: 0, y: 0, surface: inside };
  if (!beyond) return onCanvas;
  const fits = isWithinLimits(union(boundsOf(inside), boxOf(beyond)));
  return (yield* laidOver(beyond, fits ? onCanvas : yield* tightened(onCanvas))) ?? onCanvas;
}

/** All of an image's pixels, on the canvas and off it. */
export const wholeImage = (picture: Picture, key: string): Work<PlacedSurface> =>
  joinParts(splitImage(picture, key));

/** What of `placed` is drawn beyond the canvas, in the least box that holds it. */
export function* beyondCanvas(canvas: Size, placed: PlacedSurface): Work<PlacedSurface | undefined> {
  const area = boxOf(placed);
  if (sameSize(union(boundsOf(canvas), area), canvas)) return undefined;
  const hole = { ...boundsOf(canvas), x: -placed.x, y: -placed.y };
  const surface = yield* rebuild(placed.surface, (column, row) => {
    const tile = placed.surface.rows[row][column];
    const part = tile === TRANSPARENT ? undefined : intersect(hole, tileRect(column, row));
    if (!part) return tile;
    if (part.width === TILE_SIZE && part.height === TILE_SIZE) return TRANSPARENT;
    const pixels = copyTile(tile);
    for (let y = part.y; y < part.y + part.height; y++)
      pixels.fill(TRANSPARENT, offsetInTile(part.x, y), offsetInTile(part.x, y) + part.width);
    return compactTile(pixels);
  });
  return yield* tightened({ ...placed, surface });
}

export function setOutside({ surfaces, images }: CelTables, key: string, beyond?: PlacedSurface): void {
  if (beyond) surfaces.set(outsideKey(key), beyond.surface);
  else surfaces.delete(outsideKey(key));
  alterEntry(images, key, { outside: beyond && boxOf(beyond) });
}

export function withSplitImage(picture: Picture, key: string, { inside, beyond }: SplitImage): Picture {
  const painted = withSurface(picture, key, inside);
  return beyond || outsideOf(picture, key)
    ? alterCels(painted, (tables) => setOutside(tables, key, beyond))
    : painted;
}

/** Replaces all of an image's pixels, on the canvas and off it. */
export function* withWholeImage(picture: Picture, key: string, placed: PlacedSurface): Work<Picture> {
  const inside = yield* seenIn(placed, boundsOf(picture));
  return withSplitImage(picture, key, { inside, beyond: yield* beyondCanvas(picture, placed) });
}

/** The keys of the images that have pixels off the canvas. */
export const overhangingImages = ({ images = {} }: Picture): string[] =>
  Object.keys(images).filter((key) => images[key].outside);

/** The box around the canvas and all that lies off it. */
export const reachOfPicture = (picture: Picture): Rect =>
  Object.values(picture.images ?? {}).reduce(
    (reach, { outside }) => (outside ? union(reach, outside) : reach),
    boundsOf(picture),
  );

/** Where pixels off the canvas go when it is flipped, turned by right angles or scaled. */
export function* remapOutside(
  beyond: PlacedSurface,
  canvas: Size,
  mapping: Mapping,
): Work<PlacedSurface | undefined> {
  const { size, across, down } = mapping;
  const box = boxOf(beyond);
  const determinant = across.x * down.y - across.y * down.x;
  const corners = [0, 1].map((end) => {
    const [x, y] = [box.x + end * box.width - canvas.width / 2, box.y + end * box.height - canvas.height / 2];
    return {
      x: size.width / 2 + (x * down.y - y * down.x) / determinant,
      y: size.height / 2 + (y * across.x - x * across.y) / determinant,
    };
  });
  const [[x, width], [y, height]] = (['x', 'y'] as const).map((axis) => {
    const first = Math.floor(Math.min(corners[0][axis], corners[1][axis]));
    return [first, Math.ceil(Math.max(corners[0][axis], corners[1][axis])) - first];
  });
  checkReach({ width, height });
  const [u, v] = [x + (width - size.width) / 2, y + (height - size.height) / 2];
  const shift = {
    x: (canvas.width - box.width) / 2 - box.x + u * across.x + v * down.x,
    y: (canvas.height - box.height) / 2 - box.y + u * across.y + v * down.y,
  };
  const surface = yield* resample(beyond.surface, { size: { width, height }, across, down, shift });
  return yield* beyondCanvas(size, { x, y, surface });
}
