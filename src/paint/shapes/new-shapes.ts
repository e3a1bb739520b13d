import { addLayer, alterLayer, removeLayers } from '../../document/layers/layers.js';
import { nextId } from '../../document/lists.js';
import type { LiveShape, ShapeInk } from '../../document/live-shape.js';
import type { Picture } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import { findAlgorithm } from '../../raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../../raster/curve/curve.js';
import type { OptionValues } from '../../raster/option.js';
import type { PaintContext } from '../paint-context.js';
import { defaultAlgorithms, withAlgorithm } from './edges.js';
import { canBeFilled } from './geometry.js';
import { alteredShape } from './placement.js';
import { shapesOf } from './shape-cels.js';

function inkOf({ drawing: { ink }, otherColor, picture }: PaintContext): ShapeInk | undefined {
  if (!ink || (ink.kind === 'paint' && !ink.linearLight && !ink.paletteOnly)) return undefined;
  const readsPalette = ink.paletteOnly || ink.kind === 'shade';
  return { settings: { ...ink }, otherColor, ...(readsPalette && { palette: picture.palette }) };
}

/** The live shape that gives the pixels which a painter with this context gives for `geometry`. Its id is yet to be set. */
export function liveShapeOf(context: PaintContext, geometry: Shape): LiveShape {
  const { color, options, drawing } = context;
  const algorithm = findAlgorithm(algorithmKindOf(geometry), context.algorithm);
  const kept = ['width', 'brush', 'pixelPerfect', 'cap', 'join', ...algorithm.options.map(({ id }) => id)];
  const own: OptionValues = Object.fromEntries(
    kept.flatMap((id) => (options[id] === undefined ? [] : [[id, options[id]]])),
  );
  const plain: LiveShape = {
    id: 0,
    geometry,
    stroke: color,
    ...defaultAlgorithms(algorithm.kind),
    edges: 'hard',
    options: own,
    crisp: true,
  };
  const isFilled = options.fill && canBeFilled(geometry);
  return alteredShape(withAlgorithm(plain, algorithm), {
    fill: isFilled ? color : undefined,
    strokeEntry: context.entry,
    fillEntry: isFilled ? context.entry : undefined,
    ink: inkOf(context),
    tiled: drawing.tiled || undefined,
    axisX: drawing.axisX,
    axisY: drawing.axisY,
  });
}

/** Gives shapes ids that are new to the cel, and to any copy of it. The picture is made to remember them. */
export function numbered(
  picture: Picture,
  address: CelAddress,
  shapes: readonly LiveShape[],
): { readonly picture: Picture; readonly shapes: LiveShape[] } {
  const first = shapesOf(picture, address).reduce((next, { id }) => Math.max(next, id + 1), nextId(picture));
  return {
    picture: { ...picture, nextId: first + shapes.length },
    shapes: shapes.map((shape, index) => ({ ...shape, id: first + index })),
  };
}

/** Its id is `nextId(picture)`. */
export function addShapeLayer(picture: Picture, belowId: number): Picture {
  const numbers = picture.layers.map(({ name }) => Number(/^Shapes (\d{1,9})$/.exec(name)?.[1] ?? 0));
  const name = `Shapes ${Math.max(...numbers) + 1}`;
  return alterLayer(addLayer(picture, belowId), nextId(picture), { kind: 'shapes', name });
}

/** A new picture with a shape layer on top. That is its only layer, unless it has a background colour. */
export function startedWithShapes(picture: Picture): Picture {
  const added = addShapeLayer(picture, picture.layers[0].id);
  return picture.surfaces.size > 0 ? added : removeLayers(added, picture.layers);
}
