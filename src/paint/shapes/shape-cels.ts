import { alterCels, alterEntry, withImageInfo } from '../../document/frames/cels.js';
import { checkShapeLimits } from '../../document/checks/live-shape-schema.js';
import type { Edges, LiveShape, Matrix, Shapes } from '../../document/live-shape.js';
import { imageKeyOf, layerOf, withSurface, type Picture } from '../../document/picture.js';
import type { CelAddress, Structure } from '../../document/structure.js';
import { solidSurface } from '../../pixels/surface.js';
import { asStretch, type Work } from '../../pixels/work.js';
import { drawShapes, redrawShapes, type Drawing } from './draw-shapes.js';
import { withEdges } from './edges.js';
import { transformShape } from './placement.js';

// The shapes of a picture's cels, and their pixels kept in step with them.

const NONE: readonly LiveShape[] = [];

export const isShapeLayer = (picture: Structure, address: CelAddress): boolean =>
  layerOf(picture, address).kind === 'shapes';

/** Of the image with this key. */
export function imageShapes({ images }: Structure, key: string): readonly LiveShape[] {
  const source = images?.[key]?.source;
  return source?.kind === 'shapes' ? source.shapes : NONE;
}

export const shapesOf = (picture: Structure, address: CelAddress): readonly LiveShape[] =>
  imageShapes(picture, imageKeyOf(picture, address));

/** The keys of the images that have shapes. */
export const shapeImageKeys = (picture: Structure): string[] =>
  Object.keys(picture.images ?? {}).filter((key) => imageShapes(picture, key).length > 0);

export const hasShapes = (picture: Structure): boolean => shapeImageKeys(picture).length > 0;

export const drawingOf = (picture: Picture, key: string): Drawing => ({
  shapes: imageShapes(picture, key),
  surface: picture.surfaces.get(key) ?? solidSurface(picture),
});

const sourceOf = (shapes: readonly LiveShape[]): Shapes | undefined =>
  shapes.length > 0 ? { kind: 'shapes', shapes } : undefined;

/** Sets a cel's shapes and leaves its pixels: for one who has painted them already. */
export const withShapeList = (picture: Picture, address: CelAddress, shapes: readonly LiveShape[]): Picture =>
  withImageInfo(picture, imageKeyOf(picture, address), { source: sourceOf(shapes) });

/** Sets a cel's shapes, and redraws where they differ from those it had. */
export function* withShapes(
  picture: Picture,
  address: CelAddress,
  shapes: readonly LiveShape[],
): Work<Picture> {
  const key = imageKeyOf(picture, address);
  if (shapes === imageShapes(picture, key)) return picture;
  const listed = withShapeList(picture, address, shapes);
  checkShapeLimits(listed);
  return withSurface(listed, key, yield* redrawShapes(picture, drawingOf(picture, key), shapes));
}

/** Gives images, by key, new shapes and draws them afresh. Those given one list share their pixels. */
export function* withDrawnImages(
  picture: Picture,
  lists: ReadonlyMap<string, readonly LiveShape[]>,
): Work<Picture> {
  const listed = alterCels(picture, ({ images }) => {
    for (const [key, shapes] of lists) alterEntry(images, key, { source: sourceOf(shapes) });
  });
  checkShapeLimits(listed);
  const drawn = new Map([...lists.values()].map((shapes) => [shapes, solidSurface(picture)]));
  for (const [index, shapes] of [...drawn.keys()].entries())
    drawn.set(
      shapes,
      yield* asStretch(drawShapes(picture, shapes), index / drawn.size, (index + 1) / drawn.size),
    );
  const surfaces = new Map(listed.surfaces);
  for (const [key, shapes] of lists) surfaces.set(key, drawn.get(shapes) ?? solidSurface(picture));
  return { ...listed, surfaces };
}

/** The lists that `alter` changes, by image key. Images that share a list go on sharing one. */
function alteredLists(
  picture: Structure,
  alter: (shape: LiveShape) => LiveShape,
  keys: readonly string[] = shapeImageKeys(picture),
): Map<string, readonly LiveShape[]> {
  const results = new Map<readonly LiveShape[], readonly LiveShape[]>();
  const lists = new Map<string, readonly LiveShape[]>();
  for (const key of keys) {
    const shapes = imageShapes(picture, key);
    const altered = results.get(shapes) ?? shapes.map((shape) => alter(shape));
    results.set(shapes, altered);
    if (altered.some((shape, index) => shape !== shapes[index])) lists.set(key, altered);
  }
  return lists;
}

/** Alters every shape of the picture, or of the images with these keys, and redraws. */
export function* mapShapes(
  picture: Picture,
  alter: (shape: LiveShape) => LiveShape,
  keys?: readonly string[],
): Work<Picture> {
  const lists = alteredLists(picture, alter, keys);
  return lists.size === 0 ? picture : yield* withDrawnImages(picture, lists);
}

export const withCelsTransformed = (
  picture: Picture,
  cels: readonly CelAddress[],
  matrix: Matrix,
): Work<Picture> =>
  mapShapes(
    picture,
    (shape) => transformShape(shape, matrix),
    cels.map((cel) => imageKeyOf(picture, cel)),
  );

/** Draws every shape with its hard or its smooth algorithm. */
export const withAllEdges = (picture: Picture, edges: Edges): Work<Picture> =>
  mapShapes(picture, (shape) => withEdges(shape, edges));
