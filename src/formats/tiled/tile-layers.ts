import { layerOf, type Picture } from '../../document/picture.js';
import type { Tilemap } from '../../document/structure.js';
import { tilesOfLayer, type DrawnTileset } from '../../document/tiles/tilemap-pixels.js';
import { absorb } from '../../document/tiles/absorb.js';
import { emptyMap, mapOf, mapWithin, placesUnder } from '../../document/tiles/cells.js';
import { isSquare } from '../../document/tiles/flips.js';
import { tileIndices } from '../../document/tiles/renumber.js';
import { checkTileset, emptyStore, TileStore } from '../../document/tiles/tile-store.js';
import { TILE_FLIPS, tileIndexOf } from '../../document/tiles/tileset.js';
import { boundsOf, sameSize, type Size } from '../../pixels/rect.js';
import { finish } from '../../pixels/work.js';
import { composite, stackOf, type CompositeLayer } from '../../render/composite.js';
import { colorTableOf, shownColor } from '../../render/stack.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';

export interface TileLayer {
  readonly name: string;
  /** From 0 to 255. */
  readonly opacity: number;
  /** Just the cells that touch the canvas. */
  readonly map: Tilemap;
}

/** A frame as layers that share one tileset. */
export interface TiledFrame {
  readonly tile: Size;
  /** The colours of each tile after the empty one. */
  readonly tiles: readonly Uint32Array[];
  readonly layers: readonly TileLayer[];
}

interface ShownLayer {
  readonly name: string;
  readonly shown: CompositeLayer;
  readonly tilemap?: DrawnTileset & { readonly map: Tilemap };
}

function shownLayers(picture: Picture, frameId: number): ShownLayer[] {
  return stackOf(picture, frameId).map((shown) => {
    const address = { layerId: shown.layerId ?? -1, frameId };
    const layer = layerOf(picture, address);
    const tiles = tilesOfLayer(picture, layer);
    return { name: layer.name, shown, tilemap: tiles && { ...tiles, map: mapOf(picture, address) } };
  });
}

/** A side that is not asked for is the lowest tilemap's, or else the same as the other. */
function tileSize(layers: readonly ShownLayer[], asked: Partial<Size>): Size {
  const own = layers.find(({ tilemap }) => tilemap)?.tilemap?.tileset.tile;
  const width = asked.width ?? own?.width ?? asked.height;
  const height = asked.height ?? own?.height ?? asked.width;
  if (!width || !height)
    throw new RangeError('The picture shows no tilemap. Give the size of its tiles, to have it cut up');
  return { width, height };
}

/** Tiled's layers have an opacity, and no other way to blend. */
const liesPlainly = ({ shown: { blend, groups = [] } }: ShownLayer): boolean =>
  blend === 'normal' && groups.every((group) => group.blend === 'normal' && group.opacity === 255);

function merged(picture: Picture, layers: readonly ShownLayer[], report: FileReport): ShownLayer {
  report.loss('The layers are merged into one, since a map has no blend modes and no faint groups.');
  const surface = composite(
    picture,
    layers.map(({ shown }) => shown),
  );
  return { name: 'Merged', shown: { surface, opacity: 255, blend: 'normal' } };
}

/** Whether an engine would draw the layer's own cells as they look here. */
function keepsItsCells(picture: Picture, { shown, tilemap }: ShownLayer, tile: Size): boolean {
  if (!tilemap || !sameSize(tilemap.tileset.tile, tile)) return false;
  // An indexed background shows a colour where its tiles are transparent.
  if (shown.colors !== colorTableOf(picture)) return false;
  return isSquare(tile) || !tilemap.map.cells.some((cell) => cell & TILE_FLIPS.diagonal);
}

/** Adds the tiles in order, and returns how many came before them. */
function addTileset(store: TileStore, tiles: DrawnTileset, colors?: Uint32Array): number {
  const [before, source] = [store.written.size, new TileStore(tiles)];
  for (const index of tileIndices(tiles.tileset)) {
    const pixels = source.pixelsOf(index);
    store.add(colors ? pixels.map((pixel) => shownColor(pixel, colors)) : pixels);
  }
  return before;
}

const filledCells = ({ cells }: Tilemap): number => cells.reduce((sum, cell) => sum + Math.sign(cell), 0);

/** Tilemaps keep their tiles' order. Any other layer is cut up on the lowest tilemap's grid, each tile kept once. */
export function tiledFrame(
  picture: Picture,
  frameId: number,
  asked: Partial<Size>,
  report: FileReport,
): TiledFrame {
  const given = shownLayers(picture, frameId);
  const tile = tileSize(given, asked);
  const layers = given.every(liesPlainly) ? given : [merged(picture, given, report)];
  const kept = layers.map((layer) => (keepsItsCells(picture, layer, tile) ? layer.tilemap : undefined));
  const tileset = { id: 0, name: '', tile, count: 1 };
  checkTileset(tileset);
  const store = emptyStore(tileset);
  const tilesBefore = new Map<number, number>();
  for (const tiles of kept)
    if (tiles && !tilesBefore.has(tiles.tileset.id))
      tilesBefore.set(tiles.tileset.id, addTileset(store, tiles, colorTableOf(picture)));
  const grid = given.find(({ tilemap }) => tilemap && sameSize(tilemap.tileset.tile, tile))?.tilemap?.map;

  function ownMap({ map, tileset: { id } }: NonNullable<ShownLayer['tilemap']>): Tilemap {
    const shown = mapWithin(map, tile, placesUnder(map, tile, boundsOf(picture)));
    if (filledCells(shown) < filledCells(map)) report.loss('Cells off the canvas are left out.');
    const before = tilesBefore.get(id) ?? 0;
    return { ...shown, cells: shown.cells.map((cell) => (tileIndexOf(cell) ? cell + before : 0)) };
  }

  function cutMap({ name, shown, tilemap }: ShownLayer): Tilemap {
    if (tilemap) report.loss(`The tilemap ${quoted(name)} is cut up afresh, so its tiles have other ids.`);
    const inside = composite(picture, [{ ...shown, opacity: 255, groups: undefined }]);
    const origin = emptyMap(grid ?? { x: 0, y: 0 });
    const map = finish(absorb(store, origin, { inside }, { edits: 'new', upright: true }));
    return mapWithin(map, tile, placesUnder(map, tile, boundsOf(picture)));
  }

  const tileLayers = layers.map((layer, at) => {
    const own = kept[at];
    report.progress(at / layers.length);
    return { name: layer.name, opacity: layer.shown.opacity, map: own ? ownMap(own) : cutMap(layer) };
  });
  return { tile, tiles: [...store.written.values()], layers: tileLayers };
}
