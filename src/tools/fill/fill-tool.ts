import { PaintBucket } from 'lucide';
import { selectionOf } from '../../document/picture.js';
import { TRANSPARENT } from '../../pixels/color.js';
import type { MaskTile } from '../../pixels/mask.js';
import { boundsOf, contains, type Point } from '../../pixels/rect.js';
import { surfacePixel } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import { sampleOption, type ToolOption } from '../options.js';
import { Painter } from '../../paint/painter.js';
import { mirrorImages, wrapPoint } from '../../paint/repeats.js';
import { sampledTiles } from '../sampled-tiles.js';
import { fillShapeAt } from '../shapes/fill-shape.js';
import { resultOf, type Tool, type ToolContext } from '../tool.js';
import type { Flood } from './flood-cells.js';
import { floodTiles } from './flood-tiles.js';

export const areaOption = {
  id: 'area',
  label: 'Area',
  description: 'Which pixels of the starting colour are taken',
  type: 'choice',
  initial: '4',
  choices: [
    { value: '4', label: '4-connected' },
    { value: '8', label: '8-connected' },
    { value: 'everywhere', label: 'Everywhere' },
  ],
} satisfies ToolOption;

export const toleranceOption = {
  id: 'tolerance',
  label: 'Tolerance',
  description: 'How far red, green, blue and alpha may each be from the starting colour',
  type: 'number',
  initial: 0,
  min: 0,
  max: 255,
  integer: true,
} satisfies ToolOption;

/**
 * What a fill from `point` takes, by the tool's options. Symmetry mirrors the starting point and not the area,
 * so each side keeps within its own outline.
 */
export function* floodedTiles(context: ToolContext, point: Point): Work<MaskTile[]> {
  const { picture, options, drawing } = context;
  const selection = selectionOf(picture);
  const flood: Flood = {
    size: picture,
    source: sampledTiles(context),
    selection,
    tolerance: Number(options.tolerance),
    contiguous: options.area !== 'everywhere',
    diagonal: options.area === '8',
    wraps: drawing.tiled,
  };
  const seeds = mirrorImages(point, drawing)
    .map((seed) => wrapPoint(seed, picture, drawing))
    .filter(({ x, y }) => contains(boundsOf(picture), x, y))
    .filter(({ x, y }) => !selection || surfacePixel(selection, x, y) !== TRANSPARENT);
  let tiles: MaskTile[] = [];
  for (const seed of seeds) tiles = tiles.concat(yield* floodTiles(flood, seed));
  return tiles;
}

export const OUTSIDE_SELECTION = 'That is outside the selection. Start inside it, or deselect.';

export const fill: Tool = {
  id: 'fill',
  name: 'Fill',
  icon: PaintBucket,
  key: 'G',
  hint: 'Click an area of one colour · Right button: second colour · Alt: pick a colour · Ctrl: move',
  gesture: 'click',
  paints: true,
  options: [areaOption, toleranceOption, sampleOption('layer')],
  start: (context) =>
    function* (stroke) {
      const tiles = yield* floodedTiles(context, stroke.points[0]);
      const refusal = tiles.length === 0 && selectionOf(context.picture) ? OUTSIDE_SELECTION : undefined;
      return { picture: yield* new Painter(context).addTiles(tiles).painting(), refusal };
    },
  onShapes: (context) =>
    function* (stroke) {
      return (
        (yield* fillShapeAt(context, stroke.points[0])) ?? (yield* resultOf(fill.start(context), stroke))
      );
    },
};
