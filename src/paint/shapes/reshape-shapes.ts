import { alterCels, alterEntry } from '../../document/frames/cels.js';
import type { LiveShape, Matrix } from '../../document/live-shape.js';
import { outsideKey, type Picture } from '../../document/picture.js';
import { checkScaledLimits, reframePicture, remapPicture, scalePicture } from '../../document/reshape.js';
import { boundsOf, intersect, sameSize, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { scaleAndTurn, type Mapping } from '../../pixels/resample.js';
import { asStretch, type Work } from '../../pixels/work.js';
import { determinant, inTurn, inverse, mapPoint, translation } from './matrix.js';
import { alteredShape, shapeExtent, transformShape, widthOf } from './placement.js';
import { imageShapes, shapeImageKeys, withDrawnImages } from './shape-cels.js';

// Flipping, turning, scaling and cropping a whole picture, with its shapes kept live.

/** The shape as it is when the whole picture moves by `matrix`, its axes of symmetry with it. */
function carriedShape(shape: LiveShape, matrix: Matrix): LiveShape {
  const { axisX, axisY } = shape;
  const crossing = mapPoint(matrix, { x: (axisX ?? 0) - 0.5, y: (axisY ?? 0) - 0.5 });
  const [hasX, hasY] = (matrix[0] === 0 ? [axisY, axisX] : [axisX, axisY]).map((axis) => axis !== undefined);
  return alteredShape(transformShape(shape, matrix, Math.sqrt(Math.abs(determinant(matrix)))), {
    axisX: hasX ? crossing.x + 0.5 : undefined,
    axisY: hasY ? crossing.y + 0.5 : undefined,
  });
}

/** `reshapePixels` is given the picture without its shapes' pixels, which are then drawn afresh. */
function* reshaped(
  picture: Picture,
  alter: (shapes: readonly LiveShape[]) => readonly LiveShape[],
  reshapePixels: (picture: Picture) => Work<Picture>,
): Work<Picture> {
  const keys = shapeImageKeys(picture);
  if (keys.length === 0) return yield* reshapePixels(picture);
  const bare = alterCels(picture, ({ surfaces, images }) => {
    for (const key of keys) {
      surfaces.delete(key);
      surfaces.delete(outsideKey(key));
      alterEntry(images, key, { source: undefined, outside: undefined });
    }
  });
  const lists = new Set(keys.map((key) => imageShapes(picture, key)));
  const altered = new Map([...lists].map((shapes) => [shapes, alter(shapes)]));
  const rest = yield* asStretch(reshapePixels(bare), 0, 0.3);
  const byKey = new Map(keys.map((key) => [key, altered.get(imageShapes(picture, key)) ?? []]));
  return yield* asStretch(withDrawnImages(rest, byKey), 0.3, 1);
}

function matrixOf(from: Size, { size, across, down }: Mapping): Matrix {
  const toMiddle = ({ width, height }: Size): Matrix => translation((1 - width) / 2, (1 - height) / 2);
  return inTurn(toMiddle(from), inverse([across.x, across.y, down.x, down.y, 0, 0]), inverse(toMiddle(size)));
}

const carrying =
  (matrix: Matrix) =>
  (shapes: readonly LiveShape[]): LiveShape[] =>
    shapes.map((shape) => carriedShape(shape, matrix));

/** Flips the picture, or turns it by quarters. */
export const remapWithShapes = (picture: Picture, mapping: Mapping): Work<Picture> =>
  reshaped(picture, carrying(matrixOf(picture, mapping)), (rest) => remapPicture(rest, mapping));

/** Shapes are redrawn at the new size, and pixel layers go by nearest neighbour. */
export function* scaleWithShapes(picture: Picture, size: Size): Work<Picture> {
  checkScaledLimits(picture, size);
  if (sameSize(picture, size)) return picture;
  const matrix = matrixOf(picture, scaleAndTurn(picture, size));
  return yield* reshaped(picture, carrying(matrix), (rest) => scalePicture(rest, size));
}

/** The moves that bring each part of a tiled shape onto the canvas. */
export function wrapsOf(shape: LiveShape, size: Size): Point[] {
  const { left, top, right, bottom } = shapeExtent(shape);
  const reach = widthOf(shape) / 2;
  const steps = (from: number, to: number, side: number): number[] => {
    const [first, last] = [from + 0.5 - reach, to + 0.49 + reach].map((edge) => Math.floor(edge / side));
    return Array.from({ length: Math.min(last - first + 1, 16) }, (_, step) => -(first + step) * side);
  };
  return steps(top, bottom, size.height).flatMap((y) =>
    steps(left, right, size.width).map((x) => ({ x, y })),
  );
}

/** A new size would wrap a tiled shape at other places, so each part that shows becomes a shape of its own. */
function unwrapped(shapes: readonly LiveShape[], size: Size, area: Rect): readonly LiveShape[] {
  if (!intersect(area, boundsOf(size))) return shapes;
  let id = shapes.reduce((most, shape) => Math.max(most, shape.id), 0);
  return shapes.flatMap((shape) =>
    shape.tiled
      ? wrapsOf(shape, size).map(({ x, y }, index) =>
          alteredShape(transformShape(shape, translation(x, y)), {
            id: index === 0 ? shape.id : ++id,
            tiled: undefined,
          }),
        )
      : shape,
  );
}

/** Makes `area` the whole picture. Shapes that are left outside stay, and come back if the canvas grows. */
export function* reframeWithShapes(picture: Picture, area: Rect): Work<Picture> {
  if (area.x === 0 && area.y === 0 && sameSize(area, picture)) return picture;
  const carry = carrying(translation(-area.x, -area.y));
  return yield* reshaped(
    picture,
    (shapes) => carry(unwrapped(shapes, picture, area)),
    (rest) => reframePicture(rest, area),
  );
}
