import { alpha, TRANSPARENT, type Color } from './color.js';
import { boundsOf, contains, intersect, sameSize, union, type Rect } from './rect.js';
import { forEachChangedTile, forEachTileIn, tileRect, type Surface } from './surface.js';
import { offsetInTile, tileReader } from './tile.js';

const encloses = (outer: Rect, { x, y, width, height }: Rect): boolean =>
  contains(outer, x, y) && contains(outer, x + width - 1, y + height - 1);

/** The colour of all of `area`, if one-colour tiles show that it has one. Outside the surface is transparent. */
export function solidColorIn(surface: Surface, area: Rect): Color | undefined {
  let color = encloses(boundsOf(surface), area) ? undefined : TRANSPARENT;
  let mixed = false;
  forEachTileIn(surface, area, (column, row) => {
    const tile = surface.rows[row][column];
    if (typeof tile !== 'number' || tile !== (color ??= tile)) mixed = true;
  });
  return mixed ? undefined : color;
}

/** The smallest box around the pixels that are neither transparent nor `background`. */
export function contentBounds(surface: Surface, background: Color = TRANSPARENT): Rect | undefined {
  const counts = (color: Color): boolean => alpha(color) > 0 && color !== background;
  let bounds: Rect | undefined;
  forEachTileIn(surface, boundsOf(surface), (column, row, part) => {
    const tile = surface.rows[row][column];
    if (tile === TRANSPARENT || (bounds && encloses(bounds, part))) return;
    if (typeof tile === 'number') {
      if (counts(tile)) bounds = union(bounds, part);
      return;
    }
    for (let y = part.y; y < part.y + part.height; y++) {
      let left = part.x;
      let right = part.x + part.width - 1;
      while (left <= right && !counts(tile[offsetInTile(left, y)])) left++;
      while (left < right && !counts(tile[offsetInTile(right, y)])) right--;
      if (left <= right) bounds = union(bounds, { x: left, y, width: right - left + 1, height: 1 });
    }
  });
  return bounds;
}

const [readFirst, readSecond] = [tileReader(), tileReader()];

export function samePixels(a: Surface, b: Surface): boolean {
  if (!sameSize(a, b)) return false;
  let same = true;
  forEachChangedTile(a, b, (column, row) => {
    if (!same) return;
    const [first, second] = [readFirst(a.rows[row][column]), readSecond(b.rows[row][column])];
    const part = intersect(tileRect(column, row), boundsOf(a)) as Rect;
    for (let y = 0; same && y < part.height; y++) {
      for (let offset = offsetInTile(0, y), end = offset + part.width; offset < end; offset++)
        if (first[offset] !== second[offset]) same = false;
    }
  });
  return same;
}

/** The share of the surface's tiles that hold a colour a pixel, and so take memory. */
export function detailedShare({ rows }: Surface): number {
  const tiles = rows.flat();
  return tiles.filter((tile) => typeof tile !== 'number').length / tiles.length;
}
