import { boundsOf, sameSize, union, type Rect, type Size } from '../pixels/rect.js';
import { forEachChangedTile, tileRect } from '../pixels/surface.js';
import { TILE_SIZE, type Tile } from '../pixels/tile.js';
import { compositeTile, type Sheet } from './composite.js';

/** Composites a stack of sheets a tile at a time, when asked, and remembers each tile until it changes. */
export class CompositeCache {
  private size: Size = { width: 0, height: 0 };
  private sheets: readonly Sheet[] = [];
  private columns = 0;
  private tiles: (Tile | undefined)[] = [];

  /** Returns the part of the picture that may look different now. */
  update(size: Size, sheets: readonly Sheet[]): Rect | undefined {
    const previous = this.sheets;
    const comparable =
      sameSize(size, this.size) &&
      sheets.length === previous.length &&
      sheets.every(({ opacity, blend }, i) => opacity === previous[i].opacity && blend === previous[i].blend);
    this.size = { width: size.width, height: size.height };
    this.sheets = sheets;
    if (!comparable) {
      this.columns = Math.ceil(size.width / TILE_SIZE);
      this.tiles = new Array<undefined>(this.columns * Math.ceil(size.height / TILE_SIZE)).fill(undefined);
      return boundsOf(size);
    }
    let dirty: Rect | undefined;
    sheets.forEach((sheet, i) => {
      forEachChangedTile(previous[i].surface, sheet.surface, (column, row) => {
        this.tiles[row * this.columns + column] = undefined;
        dirty = union(dirty, tileRect(column, row));
      });
    });
    return dirty;
  }

  tile(column: number, row: number): Tile {
    return (this.tiles[row * this.columns + column] ??= compositeTile(this.sheets, column, row));
  }
}
