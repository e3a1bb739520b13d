import type { Edges } from '../../document/live-shape.js';
import { imageKeyOf, type Picture } from '../../document/picture.js';
import { sameSize } from '../../pixels/rect.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { compactTile, copyTile, TILE_AREA, TILE_SIZE, tilePixel, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { redrawShapes, type Drawing, type Ground } from './draw-shapes.js';
import { withEdges } from './edges.js';
import { drawingOf, shapeImageKeys } from './shape-cels.js';

/** The columns of `left` before `x`, and those of `right` from there on. */
function joined(left: Surface, right: Surface, x: number): Surface {
  const join = (a: Tile, b: Tile, cut: number): Tile => {
    if (cut <= 0 || cut >= TILE_SIZE || a === b) return cut <= 0 ? b : a;
    const pixels = copyTile(a);
    for (let at = 0; at < TILE_AREA; at++) if ((at & (TILE_SIZE - 1)) >= cut) pixels[at] = tilePixel(b, at);
    return compactTile(pixels);
  };
  return {
    ...left,
    rows: left.rows.map((tiles, row) =>
      tiles.map((tile, column) => join(tile, right.rows[row][column], x - column * TILE_SIZE)),
    ),
  };
}

interface Sides extends Record<Edges, Drawing> {
  readonly x: number;
  readonly surface: Surface;
}

/** Shows pictures hard on the left of a divider and smooth on its right. It redraws only what differs from last time. */
export class Splitter {
  private readonly known = new Map<string, Sides>();
  private ground: Ground | undefined;

  /** For looking at and exporting, since its shapes no longer give its pixels. With `frameId`, only that frame is split. */
  *split(picture: Picture, x: number, frameId?: number): Work<Picture> {
    const { width, height, palette, indexed } = picture;
    const { ground } = this;
    if (
      !ground ||
      !sameSize(ground, picture) ||
      ground.indexed !== indexed ||
      (indexed && ground.palette !== palette)
    )
      this.known.clear();
    this.ground = { width, height, palette, indexed };
    const keys =
      frameId === undefined
        ? shapeImageKeys(picture)
        : picture.layers.map(({ id }) => imageKeyOf(picture, { layerId: id, frameId }));
    const surfaces = new Map(picture.surfaces);
    for (const key of keys) {
      if (drawingOf(picture, key).shapes.length === 0) continue;
      const old = this.known.get(key);
      const hard = yield* side(picture, key, 'hard', old?.hard);
      const smooth = yield* side(picture, key, 'smooth', old?.smooth);
      const isSame =
        old?.x === x && old.hard.surface === hard.surface && old.smooth.surface === smooth.surface;
      const surface = isSame ? old.surface : joined(hard.surface, smooth.surface, x);
      this.known.set(key, { hard, smooth, x, surface });
      surfaces.set(key, surface);
    }
    return { ...picture, surfaces };
  }
}

function* side(
  picture: Picture,
  key: string,
  edges: Edges,
  earlier: Drawing = { shapes: [], surface: solidSurface(picture) },
): Work<Drawing> {
  const shapes = drawingOf(picture, key).shapes.map((shape) => withEdges(shape, edges));
  return { shapes, surface: yield* redrawShapes(picture, earlier, shapes) };
}
