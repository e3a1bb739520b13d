import { celOf, firstCel, selectionOf } from '../../document/picture.js';
import type { Tilemap } from '../../document/structure.js';
import type { DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { cellBox, mapCovering, mapOf, placeOf } from '../../document/tiles/cells.js';
import { flippedCell } from '../../document/tiles/flips.js';
import { settled } from '../../document/tiles/renumber.js';
import { withMap } from '../../document/tiles/tile-layers.js';
import { withTileset } from '../../document/tiles/tile-store.js';
import { TILE_FLIPS } from '../../document/tiles/tileset.js';
import type { Repeats } from '../../paint/drawing-settings.js';
import { wrapPoint } from '../../paint/repeats.js';
import { WHITE } from '../../pixels/color.js';
import { boundsOf, contains, samePoint, type Point, type Size } from '../../pixels/rect.js';
import { forEachChangedTile, surfacePixel, tileRect, type Surface } from '../../pixels/surface.js';
import type { Work } from '../../pixels/work.js';
import type { OptionValues } from '../../raster/option.js';
import { eraser, pencil } from '../freehand-tools.js';
import {
  resultOf,
  type Follower,
  type Handles,
  type StrokeResult,
  type Tool,
  type ToolContext,
} from '../tool.js';
import { cellPicture } from './cell-picture.js';
import { blockOfStamp, printOf, type TileBlock } from './tile-block.js';

/** A cell has a tile or has not, so shapes are hard-edged. */
const HARD = { line: 'bresenham', circle: 'midpoint', ellipse: 'midpoint' } as const;

/** A spray's width, which suits pixels, would bury a map. */
const widthInCells = (tool: Tool, { width }: OptionValues): number =>
  tool.algorithms ? Number(width) : tool.stamp ? 1 : 3;

/** A place, and the flips that a tile gains by being mirrored there. */
export interface MirroredPlace extends Point {
  readonly flips: number;
}

/** The cell's mirror images and then itself, so that a cell on an axis stays as it is laid. */
export function mirroredPlaces(
  origin: Point,
  tile: Size,
  place: Point,
  { axisX, axisY }: Repeats,
): MirroredPlace[] {
  const along = (at: number, start: number, side: number, flip: number, axis?: number): [number, number][] =>
    axis === undefined
      ? [[at, 0]]
      : [
          [Math.floor((2 * (axis - start)) / side - at - 0.5), flip],
          [at, 0],
        ];
  return along(place.y, origin.y, tile.height, TILE_FLIPS.y, axisY).flatMap(([y, down]) =>
    along(place.x, origin.x, tile.width, TILE_FLIPS.x, axisX).map(([x, across]) => ({
      x,
      y,
      flips: across | down,
    })),
  );
}

function whitePlaces(before: Surface, after: Surface): Point[] {
  const places: Point[] = [];
  forEachChangedTile(before, after, (column, row) => {
    const { x: left, y: top, width, height } = tileRect(column, row);
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++)
        if (surfacePixel(after, x, y) === WHITE) places.push({ x, y });
  });
  return places;
}

/** A place, the cell to be laid there, and the flips that it gains. */
interface Target extends MirroredPlace {
  readonly cell: number;
}

/**
 * Has a drawing tool lay the tile in hand where it would have painted, with a cell for a pixel. A stamp lays its own
 * cells, except the empty ones. It leaves the pixels to be redrawn.
 */
export function placeTiles(tool: Tool, context: ToolContext, tiles: DrawnTileset, inHand: number): Follower {
  const { picture, focus, drawing, lastPoint } = context;
  const { tile } = tiles.tileset;
  const map = mapCovering(mapOf(picture, focus), tile, boundsOf(picture));
  const { picture: cells, origin } = cellPicture(picture, map, tile);
  const first = placeOf(map, tile, origin);
  const [blank, selection] = [celOf(cells, firstCel(cells)), selectionOf(cells)];
  const laid = tool === eraser ? 0 : inHand;
  let block: TileBlock | undefined;
  const start = (): Follower =>
    (tool === eraser || tool.stamp ? pencil : tool).start({
      picture: cells,
      focus: firstCel(cells),
      color: WHITE,
      otherColor: WHITE,
      algorithm: HARD[tool.algorithms?.kind ?? 'line'],
      options: { ...context.options, width: widthInCells(tool, context.options), tolerance: 0 },
      drawing: { tiled: drawing.tiled },
      lastPoint: lastPoint && placeOf(origin, tile, lastPoint),
    });
  const follow = start();
  // Tools know a stroke by its points' identity.
  const places = new WeakMap<Point, Point>();
  const placeOfPoint = (point: Point): Point =>
    places.get(point) ?? (places.set(point, placeOf(origin, tile, point)).get(point) as Point);
  const middleOf = (place: Point): Point => {
    const { x, y } = cellBox(origin, tile, place);
    return { x: x + (tile.width >> 1), y: y + (tile.height >> 1) };
  };
  const onCanvas = ({ points, arms, ...rest }: Handles): Handles => ({
    ...rest,
    points: points.map(middleOf),
    arms: arms?.map(([from, to]) => [middleOf(from), middleOf(to)]),
  });
  const paintedBy = (result: StrokeResult): Point[] =>
    whitePlaces(blank, celOf(result.picture, firstCel(cells)));

  function withLaid(targets: readonly Target[]): Tilemap {
    const altered = [...map.cells];
    // Where a stroke meets its mirror image, the stroke wins.
    for (const target of targets.toSorted((a, b) => b.flips - a.flips)) {
      const { x, y } = wrapPoint(target, cells, drawing);
      if (contains(boundsOf(cells), x, y) && (!selection || surfacePixel(selection, x, y) === WHITE))
        altered[(first.y + y) * map.columns + first.x + x] = flippedCell(target.cell, target.flips);
    }
    return altered.every((cell, at) => cell === map.cells[at]) ? map : { ...map, cells: altered };
  }

  return function* (stroke): Work<StrokeResult> {
    const points = stroke.points
      .map(placeOfPoint)
      .filter((place, at, all) => tool.gesture !== 'freehand' || at === 0 || !samePoint(place, all[at - 1]));
    const result = yield* resultOf(follow, { ...stroke, points });
    if (tool.stamp) block ??= yield* blockOfStamp(tool.stamp, picture, tiles, origin);
    const repeats = tool.gesture === 'click' ? { tiled: false } : drawing;
    let targets = paintedBy(result)
      .flatMap((place): [Point, number][] => (block ? printOf(block, points[0], place) : [[place, laid]]))
      .flatMap(([place, cell]) =>
        mirroredPlaces(origin, tile, place, repeats).map((image) => ({ ...image, cell })),
      );
    // A fill starts again from each mirror image of its starting point.
    if (tool.gesture === 'click')
      for (const { flips, ...seed } of mirroredPlaces(origin, tile, points[0], drawing).slice(0, -1)) {
        const mirrored = yield* resultOf(start(), { ...stroke, points: [seed] });
        targets = targets.concat(paintedBy(mirrored).map((place) => ({ ...place, flips, cell: laid })));
      }
    const altered = withLaid(targets);
    const { tileset, surface } = block?.tiles ?? tiles;
    const kept = withTileset(picture, { tileset: settled(tileset), surface });
    return {
      picture: altered === map ? picture : withMap(kept, focus, altered),
      label: `${laid === 0 && !block ? 'Remove' : 'Place'} tiles · ${tool.name}`,
      status: result.status,
      refusal: result.refusal,
      handles: result.handles && onCanvas(result.handles),
    };
  };
}
