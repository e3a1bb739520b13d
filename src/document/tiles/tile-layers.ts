import type { Point, Rect, Size } from '../../pixels/rect.js';
import { asStretch, type Work } from '../../pixels/work.js';
import { alterCels, alterEntry, withImageInfo } from '../frames/cels.js';
import { addLayer, alterLayer } from '../layers/layers.js';
import { nextId } from '../lists.js';
import { setOutside, splitImage, withWholeImage } from '../outside.js';
import { isWithinLimits } from '../checks/limits.js';
import { imageKeyOf, layerOf, withoutFloating, type Picture } from '../picture.js';
import type { CelAddress, Layer, Structure, Tilemap, Tileset } from '../structure.js';
import { drawnTileset, drawTilemap, tilemapBox, tilesOfLayer } from './tilemap-pixels.js';
import { absorb } from './absorb.js';
import { emptyMap, imageKeysOfLayer, imageMap, layersOfTileset, startingMap } from './cells.js';
import { checkTileset, emptyStore, TileStore, withTileset } from './tile-store.js';

/** Where a layer's tiles come from: a tileset of the picture, by its id, or a new one of which this is a cell. */
export type TilesChoice = number | Rect;

/** The cell that new tiles start on. */
export const usualCell = ({ grid, width, height }: Structure): Rect =>
  grid ?? { x: 0, y: 0, width: Math.min(16, width), height: Math.min(16, height) };

function storeFor(picture: Picture, choice: TilesChoice, name: string): [TileStore, Point] {
  if (typeof choice === 'number') {
    const tileset = picture.tilesets?.find(({ id }) => id === choice);
    if (!tileset) throw new RangeError('That tileset is gone.');
    const origin = startingMap(picture, layersOfTileset(picture, choice)[0]?.id ?? -1);
    return [new TileStore(drawnTileset(picture, tileset)), origin];
  }
  const tile: Size = { width: choice.width, height: choice.height };
  const tileset: Tileset = { id: nextId(picture), name, tile, count: 1 };
  checkTileset(tileset);
  return [emptyStore(tileset), choice];
}

/** Cuts every cel of the layer into tiles, each kept once. Unless `upright`, mirror images and turns count as one. */
export function* turnIntoTiles(
  given: Picture,
  layer: Layer,
  choice: TilesChoice,
  upright = false,
): Work<Picture> {
  const picture = withoutFloating(given);
  const [store, origin] = storeFor(picture, choice, layer.name);
  const keys = imageKeysOfLayer(picture, layer.id).filter((key) => picture.surfaces.has(key));
  const maps = new Map<string, Tilemap>();
  for (const [index, key] of keys.entries()) {
    const work = absorb(store, emptyMap(origin), splitImage(picture, key), { edits: 'new', upright });
    maps.set(key, yield* asStretch(work, index / keys.length, (index + 1) / keys.length));
  }
  const tiles = yield* store.finished();
  const marked = alterLayer(withTileset(picture, tiles), layer.id, {
    kind: 'tilemap',
    tileset: tiles.tileset.id,
  });
  // Even with no cells, a map says where the grid lies.
  if (maps.size === 0) maps.set(imageKeysOfLayer(picture, layer.id)[0], emptyMap(origin));
  return alterCels(marked, (tables) => {
    for (const [key, source] of maps) {
      alterEntry(tables.images, key, { source });
      setOutside(tables, key);
    }
  });
}

/** Adds an empty tilemap above the layer or in the group `belowId`. Its id is `nextId(picture)`. */
export function addTilemapLayer(picture: Picture, belowId: number, choice: TilesChoice): Work<Picture> {
  const id = nextId(picture);
  const names = new Set(picture.layers.map(({ name }) => name));
  let number = 1;
  while (names.has(`Tilemap ${number}`)) number++;
  const added = alterLayer(addLayer(picture, belowId), id, { name: `Tilemap ${number}` });
  return turnIntoTiles(added, layerOf(added, { layerId: id, frameId: 0 }), choice);
}

/** Gives the layer's images, as loose pixels, what their maps have off the canvas. For a layer that is to lose its maps. */
export function* withCellsOffCanvas(picture: Picture, layer: Layer): Work<Picture> {
  const tiles = tilesOfLayer(picture, layer);
  let result = picture;
  for (const key of imageKeysOfLayer(picture, layer.id)) {
    const map = imageMap(picture, key);
    if (!tiles || !map?.cells.length) continue;
    const box = tilemapBox(map, tiles.tileset.tile);
    if (!isWithinLimits(box)) continue;
    const surface = yield* drawTilemap(box, tiles, { ...map, x: 0, y: 0 });
    result = yield* withWholeImage(result, key, { x: box.x, y: box.y, surface });
  }
  return result;
}

/** Sets a cel's map, and leaves its pixels to be redrawn. */
export const withMap = (picture: Picture, cel: CelAddress, source: Tilemap): Picture =>
  withImageInfo(picture, imageKeyOf(picture, cel), { source });
