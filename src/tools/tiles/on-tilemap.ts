import type { DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { cellAt, cellBox, mapOf, placeOf } from '../../document/tiles/cells.js';
import { tileCaption } from '../../document/tiles/flips.js';
import { wrapPoint } from '../../paint/repeats.js';
import { samePoint, type Point, type Size } from '../../pixels/rect.js';
import { curveTools } from '../curve-tools.js';
import { fill } from '../fill/fill-tool.js';
import { freehandTools } from '../freehand-tools.js';
import { picker } from '../picker.js';
import { isSelected } from '../selection/marking.js';
import { antialiasedLine, circle, ellipse, line } from '../shape-tools.js';
import { resultOf, type Follower, type Stroke, type Tool, type ToolContext } from '../tool.js';
import { placeTiles } from './place-tiles.js';

const PLACING: readonly Tool[] = [
  ...freehandTools,
  fill,
  line,
  antialiasedLine,
  circle,
  ellipse,
  ...curveTools,
];

/** Whether it lays whole tiles while there is one in hand. Any other tool that paints goes on painting pixels. */
export const canPlaceTiles = (tool: Tool): boolean => PLACING.includes(tool) || tool.stamp !== undefined;

/** By tool id, the hints that differ while a tile is in hand. */
export const TILE_HINTS: Readonly<Record<string, string | undefined>> = {
  pencil:
    'Drag to place tiles · Shift+click: line from the last point · Right button: empty cells · Alt: pick a tile',
  eraser: 'Drag to empty cells · Shift+click: line from the last point',
  spray: 'Drag to scatter tiles · Right button: empty cells',
  fill: 'Click an area of one tile · Right button: empty cells · Alt: pick a tile',
  picker: 'Click to pick a tile',
  marquee: 'Drag to select cells · Ctrl+B: stamp them as a block',
};

const pickTile =
  ({ picture, focus, drawing }: ToolContext, tile: Size): Follower =>
  ({ points }) => {
    const map = mapOf(picture, focus);
    const { x, y } = placeOf(map, tile, wrapPoint(points[0], picture, drawing));
    const pickedTile = cellAt(map, x, y);
    return { picture, pickedTile, status: tileCaption(pickedTile) };
  };

/** The drag of a marquee or a move, made to take in whole cells or to go by them. */
function byCells(tool: Tool, context: ToolContext, tile: Size, stroke: Stroke): readonly Point[] {
  const { points, modifiers, pressed = modifiers } = stroke;
  const [from, to] = points;
  if (samePoint(from, to)) return points;
  const marks =
    pressed.shift || pressed.alt || context.options.mode !== 'replace' || !isSelected(context, from);
  if (tool.id === 'move' || !marks) {
    const whole = (distance: number, side: number): number => Math.round(distance / side) * side;
    const end = {
      x: from.x + whole(to.x - from.x, tile.width),
      y: from.y + whole(to.y - from.y, tile.height),
    };
    return [from, end];
  }
  const map = mapOf(context.picture, context.focus);
  const outerCorner = (point: Point, isRight: boolean, isBottom: boolean): Point => {
    const { x, y } = cellBox(map, tile, placeOf(map, tile, point));
    return { x: isRight ? x + tile.width - 1 : x, y: isBottom ? y + tile.height - 1 : y };
  };
  return [outerCorner(from, from.x > to.x, from.y > to.y), outerCorner(to, from.x <= to.x, from.y <= to.y)];
}

/** Starts a tool as it works on a tilemap: on whole cells if there is a tile in hand, and else on pixels. */
export function startOnTilemap(tool: Tool, context: ToolContext, tiles: DrawnTileset): Follower {
  const { tileInHand } = context;
  const { tile } = tiles.tileset;
  if (tileInHand !== undefined && canPlaceTiles(tool)) return placeTiles(tool, context, tiles, tileInHand);
  if (tileInHand !== undefined && tool === picker) return pickTile(context, tile);
  const follow = tool.start(context);
  const snaps = tileInHand !== undefined && ['marquee', 'move'].includes(tool.id);
  return function* (stroke) {
    const points = snaps ? byCells(tool, context, tile, stroke) : stroke.points;
    // A trail would redraw from pixels that the tiles have since spread.
    return { ...(yield* resultOf(follow, { ...stroke, points })), trail: undefined };
  };
}
