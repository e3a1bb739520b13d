import { alpha, TRANSPARENT, type Color } from '../pixels/color.js';
import { boundsOf, sameSize, union, type Point, type Rect, type Size } from '../pixels/rect.js';
import { reframe, resample, scaleAndTurn, type Mapping } from '../pixels/resample.js';
import { surfacePixel, type Surface } from '../pixels/surface.js';
import { contentBounds, detailedShare } from '../pixels/survey.js';
import { asStretch, asWork, type Work } from '../pixels/work.js';
import { stack } from '../pixels/combine.js';
import { alterCels, imageKeys } from './frames/cels.js';
import { moved } from './selection/cutout.js';
import { putDown, resume } from './selection/floating.js';
import { mapGrid } from './grid.js';
import { checkLimits } from './checks/limits.js';
import {
  beyondCanvas,
  laidOver,
  overhangingImages,
  remapOutside,
  seenIn,
  setOutside,
  splitCel,
  splitImage,
  withSplitImage,
  type SplitImage,
} from './outside.js';
import {
  drawnCel,
  imageKeyOf,
  layerOf,
  SELECTION,
  selectionOf,
  withoutFloating,
  withSelection,
  type Picture,
} from './picture.js';
import { carryReferences } from './layers/reference.js';
import { reorientReferences } from './layers/reorient-references.js';
import { mapSlices } from './slices.js';
import { reframeTiles, remapTiles, trimMaps } from './tiles/reshape-tiles.js';

/** Reshapes every cel and the selection. Cels that were one surface stay one. */
function* reshape(
  picture: Picture,
  { width, height }: Size,
  change: (image: SplitImage) => Work<SplitImage>,
): Work<Picture> {
  const settled = withoutFloating(picture);
  const keys = new Set([...imageKeys(settled), ...overhangingImages(settled)]);
  if (selectionOf(settled)) keys.add(SELECTION);
  const shared = new Map<Surface, SplitImage>();
  const results = new Map<string, SplitImage>();
  for (const key of keys) {
    const image = splitImage(settled, key);
    const [from, to] = [results.size / keys.size, (results.size + 1) / keys.size];
    const known = image.beyond ? undefined : shared.get(image.inside);
    const result = known ?? (yield* asStretch(change(image), from, to, image.inside.rows.length));
    if (!image.beyond) shared.set(image.inside, result);
    results.set(key, result);
  }
  const reshaped = alterCels({ ...settled, width, height }, (tables) => {
    for (const [key, { inside, beyond }] of results) {
      tables.surfaces.set(key, inside);
      // Shapes and tiles keep for themselves what the canvas does not show.
      setOutside(tables, key, key === SELECTION || tables.images[key]?.source ? undefined : beyond);
    }
  });
  const selection = selectionOf(reshaped);
  return selection && !contentBounds(selection) ? withSelection(reshaped, undefined) : reshaped;
}

/** Where a point of a picture of `size` lands. */
function landing({ width, height }: Size, { size, across, down, shift }: Mapping, point: Point): Point {
  const [x, y] = [point.x - width / 2 - (shift?.x ?? 0), point.y - height / 2 - (shift?.y ?? 0)];
  const determinant = across.x * down.y - across.y * down.x;
  return {
    x: (x * down.y - y * down.x) / determinant + size.width / 2,
    y: (y * across.x - x * across.y) / determinant + size.height / 2,
  };
}

/** Takes along what lies on the picture and has no cel: slices, the grid and the boxes of references. */
const carried = (picture: Picture, map: (point: Point) => Point): Picture =>
  carryReferences(mapGrid(mapSlices(picture, map), map), map);

/** Flips, turns or scales the whole picture. */
export function* remapPicture(picture: Picture, mapping: Mapping): Work<Picture> {
  const land = (point: Point): Point => landing(picture, mapping, point);
  const remapped = yield* reshape(carried(picture, land), mapping.size, function* ({ inside, beyond }) {
    return {
      inside: yield* resample(inside, mapping),
      beyond: beyond && (yield* remapOutside(beyond, picture, mapping)),
    };
  });
  return yield* remapTiles(yield* reorientReferences(remapped, mapping), mapping, land);
}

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

function* reframeImage({ inside, beyond }: SplitImage, area: Rect): Work<SplitImage> {
  const onCanvas = { x: -area.x, y: -area.y, surface: inside };
  const cutOff = yield* beyondCanvas(area, onCanvas);
  const kept = yield* reframe(inside, area);
  if (!beyond) return { inside: kept, beyond: cutOff };
  const offCanvas = { ...beyond, x: beyond.x - area.x, y: beyond.y - area.y };
  return {
    inside: yield* stack(kept, yield* seenIn(offCanvas, boundsOf(area))),
    beyond: yield* laidOver(yield* beyondCanvas(area, offCanvas), cutOff),
  };
}

/** Makes `area` the canvas. What lay off the old one comes into it, and what it leaves out is kept off it. */
export function* reframePicture(picture: Picture, area: Rect): Work<Picture> {
  checkLimits(area);
  if (area.x === 0 && area.y === 0 && sameSize(area, picture)) return picture;
  const change = (image: SplitImage): Work<SplitImage> => reframeImage(image, area);
  const shifted = carried(picture, ({ x, y }) => ({ x: x - area.x, y: y - area.y }));
  const cel = picture.floating?.cel;
  const floats = cel && drawnCel(picture, cel) && !layerOf(picture, cel).kind;
  const lifted = floats && (yield* resume(picture, cel));
  if (!cel || !lifted) return yield* reframeTiles(yield* reshape(shifted, area, change), area);
  const result = yield* reshape(
    withSplitImage(shifted, imageKeyOf(picture, cel), lifted.ground),
    area,
    change,
  );
  const cutout = moved(lifted.cutout, { x: -area.x, y: -area.y });
  return yield* putDown(yield* reframeTiles(result, area), cel, { cutout, ground: splitCel(result, cel) });
}

/** Drops the pixels off the canvas, also those of a floating selection. */
export const trimOutside = (picture: Picture): Work<Picture> =>
  reshape(trimMaps(picture), picture, ({ inside }) => asWork({ inside }));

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
