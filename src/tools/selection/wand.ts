import { deselect } from '../../document/selection/selection.js';
import { TRANSPARENT, WHITE } from '../../pixels/color.js';
import { FULL_COVERAGE } from '../../pixels/mask.js';
import { solidSurface, withTiles, type PlacedTile, type Surface } from '../../pixels/surface.js';
import { TILE_AREA, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { floodedTiles } from '../fill/fill-tool.js';
import type { Stroke, ToolContext } from '../tool.js';
import type { Marked } from './marking.js';

function maskTile(coverage: Uint8Array): Tile {
  if (coverage === FULL_COVERAGE) return WHITE;
  const pixels = new Uint32Array(TILE_AREA);
  for (let offset = 0; offset < TILE_AREA; offset++) pixels[offset] = coverage[offset] ? WHITE : TRANSPARENT;
  return pixels;
}

/** Marks what a fill from where the stroke began would take, were nothing selected and nothing mirrored. */
export function wandMarker(context: ToolContext): (stroke: Stroke) => Work<Marked> {
  const unbounded = {
    ...context,
    picture: deselect(context.picture),
    drawing: { tiled: context.drawing.tiled },
  };
  let region: Surface | undefined;
  return function* ({ points: [seed] }) {
    if (region) return { region };
    const tiles: PlacedTile[] = [];
    for (const { column, row, coverage } of yield* floodedTiles(unbounded, seed))
      if (tiles.push({ column, row, tile: maskTile(coverage) }) % 64 === 0) yield;
    return { region: (region = withTiles(solidSurface(context.picture), tiles)) };
  };
}
