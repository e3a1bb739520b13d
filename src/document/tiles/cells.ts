import { union, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { imageKeyOf, type Picture } from '../picture.js';
import type { CelAddress, Layer, Structure, Tilemap } from '../structure.js';

// Places on a map count in cells from its top left one, and may lie outside it.

/** A cell takes memory even if it is empty. */
const MOST_CELLS = 1 << 22;

export const emptyMap = ({ x, y }: Point): Tilemap => ({
  kind: 'tilemap',
  x,
  y,
  columns: 0,
  rows: 0,
  cells: [],
});

export function imageMap({ images }: Structure, key: string): Tilemap | undefined {
  const source = images?.[key]?.source;
  return source?.kind === 'tilemap' ? source : undefined;
}

export const imageKeysOfLayer = (picture: Structure, layerId: number): string[] => [
  ...new Set(picture.frames.map(({ id }) => imageKeyOf(picture, { layerId, frameId: id }))),
];

/** For a cel with no map yet: one in line with the layer's other maps. */
export function startingMap(picture: Structure, layerId: number): Tilemap {
  const key = imageKeysOfLayer(picture, layerId).find((key) => imageMap(picture, key));
  return emptyMap(imageMap(picture, key ?? '') ?? { x: 0, y: 0 });
}

export const mapOf = (picture: Structure, cel: CelAddress): Tilemap =>
  imageMap(picture, imageKeyOf(picture, cel)) ?? startingMap(picture, cel.layerId);

export const layersOfTileset = ({ layers }: Structure, id: number): Layer[] =>
  layers.filter(({ kind, tileset }) => kind === 'tilemap' && tileset === id);

/** The keys of the images of every layer that has this tileset. */
export const imageKeysOfTileset = (picture: Picture, id: number): string[] =>
  layersOfTileset(picture, id).flatMap((layer) => imageKeysOfLayer(picture, layer.id));

/** The place of the cell that holds a pixel. */
export const placeOf = (map: Point, { width, height }: Size, { x, y }: Point): Point => ({
  x: Math.floor((x - map.x) / width),
  y: Math.floor((y - map.y) / height),
});

/** The pixels of the cell at a place. */
export const cellBox = (map: Point, { width, height }: Size, { x, y }: Point): Rect => ({
  x: map.x + x * width,
  y: map.y + y * height,
  width,
  height,
});

/** The places of the cells that an area touches. */
export function placesUnder(map: Point, tile: Size, area: Rect): Rect {
  const first = placeOf(map, tile, area);
  const last = placeOf(map, tile, { x: area.x + area.width - 1, y: area.y + area.height - 1 });
  return { ...first, width: last.x - first.x + 1, height: last.y - first.y + 1 };
}

export const cellAt = ({ columns, rows, cells }: Tilemap, x: number, y: number): number =>
  x >= 0 && y >= 0 && x < columns && y < rows ? cells[y * columns + x] : 0;

/** The map cut or widened to these places. */
export function mapWithin(map: Tilemap, tile: Size, places: Rect): Tilemap {
  const { x: left, y: top, width: columns, height: rows } = places;
  if (left === 0 && top === 0 && columns === map.columns && rows === map.rows) return map;
  if (columns * rows > MOST_CELLS)
    throw new RangeError(
      `A map of ${columns} × ${rows} cells is past the limit of ${MOST_CELLS.toLocaleString('en')}. Take larger tiles.`,
    );
  const cells = Array.from({ length: columns * rows }, (_, at) =>
    cellAt(map, left + (at % columns), top + Math.floor(at / columns)),
  );
  const { x, y } = cellBox(map, tile, places);
  return { ...map, x, y, columns, rows, cells };
}

/** The map with empty cells added until it covers `area`. */
export function mapCovering(map: Tilemap, tile: Size, area: Rect): Tilemap {
  const own = map.cells.length > 0 ? { x: 0, y: 0, width: map.columns, height: map.rows } : undefined;
  return mapWithin(map, tile, union(own, placesUnder(map, tile, area)));
}
