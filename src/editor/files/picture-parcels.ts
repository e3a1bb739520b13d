import type { Picture } from '../../document/picture.js';
import type { JournalEntry } from '../../history/journal.js';
import type { Surface } from '../../pixels/surface.js';
import type { Tile } from '../../pixels/tile.js';

// Copying a large picture to or from a worker in one message would freeze the page. So its tiles go ahead in
// parcels, and the picture follows with a negative number in each tile's place: −1 for the first, and so on.

const TILES_A_PARCEL = 256;

export interface Parcel {
  readonly tiles: readonly Uint32Array[];
}

/** `change`, run once for each object, so that what was shared stays shared. */
function once<From, To>(change: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    if (!known.has(from)) known.set(from, change(from));
    return known.get(from) as To;
  };
}

function mapTiles<T extends object>(value: T, change: (tile: Tile) => Tile): T {
  if ('entry' in value) {
    const entry = value.entry as JournalEntry;
    return { ...value, entry: { ...entry, head: mapTiles(entry.head, change) } };
  }
  if (!('picture' in value)) return value;
  const picture = value.picture as Picture;
  const mapRow = once((row: readonly Tile[]) => row.map(change));
  const mapSurface = once((surface: Surface) => ({ ...surface, rows: surface.rows.map(mapRow) }));
  const surfaces = new Map([...picture.surfaces].map(([key, surface]) => [key, mapSurface(surface)]));
  return { ...value, picture: { ...picture, surfaces } };
}

/** Takes the tiles out of the value's `picture`, or that of its `entry`, if it has one. */
export function takeApart<T extends object>(value: T): { parcels: Parcel[]; rest: T } {
  const tiles: Uint32Array[] = [];
  const placeOf = once((tile: Uint32Array) => -tiles.push(tile));
  const rest = mapTiles(value, (tile) => (typeof tile === 'number' ? tile : placeOf(tile)));
  const parcels = Array.from({ length: Math.ceil(tiles.length / TILES_A_PARCEL) }, (_, index) => ({
    tiles: tiles.slice(index * TILES_A_PARCEL, (index + 1) * TILES_A_PARCEL),
  }));
  return { parcels, rest };
}

export function putTogether<T extends object>(parcels: readonly Parcel[], rest: T): T {
  const tiles = parcels.flatMap((parcel) => parcel.tiles);
  return mapTiles(rest, (tile) => (typeof tile === 'number' && tile < 0 ? tiles[-tile - 1] : tile));
}
