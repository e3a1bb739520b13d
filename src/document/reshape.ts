import { alpha, TRANSPARENT, type Color } from '../pixels/color.js';
import { boundsOf, sameSize, union, type Point, type Rect, type Size } from '../pixels/rect.js';
import { reframe, resample, scaleAndTurn, type Mapping } from '../pixels/resample.js';
import { surfacePixel, type Surface } from '../pixels/surface.js';
import { contentBounds, detailedShare } from '../pixels/survey.js';
import { asStretch, type Work } from '../pixels/work.js';
import { moved } from './cutout.js';
import { putDown, resume } from './floating.js';
import { checkLimits } from './limits.js';
import {
  celOf,
  drawnCel,
  imageKeyOf,
  isImageKey,
  SELECTION,
  selectionOf,
  withCel,
  withoutFloating,
  withSelection,
  type Picture,
} from './picture.js';

/** Reshapes every cel and the selection. Cels that were one surface stay one. */
function* reshape(
  picture: Picture,
  { width, height }: Size,
  change: (surface: Surface) => Work<Surface>,
): Work<Picture> {
  const settled = withoutFloating(picture);
  const results = new Map<Surface, Surface>();
  const surfaces = new Map(settled.surfaces);
  const changing = [...settled.surfaces].filter(([key]) => isImageKey(key) || key === SELECTION);
  const share = 1 / new Set(changing.map(([, surface]) => surface)).size;
  for (const [key, surface] of changing) {
    const done = results.size * share;
    const result =
      results.get(surface) ?? (yield* asStretch(change(surface), done, done + share, surface.rows.length));
    results.set(surface, result);
    surfaces.set(key, result);
  }
  const reshaped = { ...settled, width, height, surfaces };
  const selection = selectionOf(reshaped);
  return selection && !contentBounds(selection) ? withSelection(reshaped, undefined) : reshaped;
}

/** Flips, turns or scales the whole picture. */
export const remapPicture = (picture: Picture, mapping: Mapping): Work<Picture> =>
  reshape(picture, mapping.size, (surface) => resample(surface, mapping));

/** Throws a RangeError if the picture, scaled to `size`, would be past a limit. One-colour tiles cost nothing. */
export function checkScaledLimits(picture: Picture, size: Size): void {
  checkLimits(size);
  if (size.width * size.height <= picture.width * picture.height) return;
  const cels = [...withSelection(picture, undefined).surfaces.values()];
  const images = cels.reduce((sum, surface) => sum + detailedShare(surface), 0);
  checkLimits(size, { images: Math.ceil(images) });
}

export function* scalePicture(picture: Picture, size: Size): Work<Picture> {
  checkScaledLimits(picture, size);
  return sameSize(picture, size) ? picture : yield* remapPicture(picture, scaleAndTurn(picture, size));
}

/** Makes `area` the whole picture. Floating pixels that hung over the old edge come into it. */
export function* reframePicture(picture: Picture, area: Rect): Work<Picture> {
  checkLimits(area);
  if (area.x === 0 && area.y === 0 && sameSize(area, picture)) return picture;
  const change = (surface: Surface): Work<Surface> => reframe(surface, area);
  const cel = picture.floating?.cel;
  const lifted = cel && drawnCel(picture, cel) && (yield* resume(picture, cel));
  if (!cel || !lifted) return yield* reshape(picture, area, change);
  const result = yield* reshape(withCel(picture, cel, lifted.ground), area, change);
  const cutout = moved(lifted.cutout, { x: -area.x, y: -area.y });
  return yield* putDown(result, cel, { cutout, ground: celOf(result, cel) });
}

/** The area of `size` in which the picture stays at `anchor`: 0, ½ or 1 of the way across and down. */
export const anchoredArea = (picture: Size, { width, height }: Size, anchor: Point): Rect => ({
  x: Math.trunc((picture.width - width) * anchor.x),
  y: Math.trunc((picture.height - height) * anchor.y),
  width,
  height,
});

/** The one colour in all four corners, if the cel has no transparent margin to go by. */
function backgroundOf(cel: Surface): Color {
  const [right, bottom] = [cel.width - 1, cel.height - 1];
  const color = surfacePixel(cel, 0, 0);
  const corners = [
    surfacePixel(cel, right, 0),
    surfacePixel(cel, 0, bottom),
    surfacePixel(cel, right, bottom),
  ];
  return alpha(color) > 0 && corners.every((corner) => corner === color) ? color : TRANSPARENT;
}

/** The box around what is drawn in any layer and frame. A plain background on the bottom layer does not count. */
export function* drawnBounds(picture: Picture): Work<Rect | undefined> {
  let bounds: Rect | undefined;
  for (const [index, layer] of picture.layers.entries()) {
    const keys = picture.frames.map((frame) => imageKeyOf(picture, { layerId: layer.id, frameId: frame.id }));
    for (const cel of new Set(keys.map((key) => picture.surfaces.get(key)))) {
      const box = cel && contentBounds(cel, index === 0 ? backgroundOf(cel) : TRANSPARENT);
      if (box) bounds = union(bounds, box);
      if (bounds && sameSize(bounds, picture)) return boundsOf(picture);
      if (cel) yield;
    }
  }
  return bounds;
}
