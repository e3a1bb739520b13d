import { pixelFinder, type ColorMode } from '../document/color/indexed.js';
import { alpha, blue, green, red, rgba, TRANSPARENT, type Color } from '../pixels/color.js';
import { rebuild } from '../pixels/combine.js';
import { clamp } from '../pixels/rect.js';
import type { Surface } from '../pixels/surface.js';
import { compactTile, TILE_AREA, tilePixel, type Tile } from '../pixels/tile.js';
import type { Work } from '../pixels/work.js';
import { compositeTile } from './composite.js';
import { shownColor, type CompositeLayer } from './stack.js';

/** The colour of alpha `opacity` that gives `wanted` when laid normally over `backdrop`. */
function colorThatGives(wanted: Color, backdrop: Color, opacity: number): Color {
  if (opacity === 0) return TRANSPARENT;
  const showsThrough = (alpha(backdrop) * (255 - opacity)) / 255;
  const solve = (channel: (color: Color) => number): number =>
    Math.round(
      clamp(
        (channel(wanted) * (opacity + showsThrough) - channel(backdrop) * showsThrough) / opacity,
        0,
        255,
      ),
    );
  return rgba(solve(red), solve(green), solve(blue), opacity);
}

/** A normal tile that looks, over the layers `beneath`, as the layers `merged` do. */
function bakeTile(
  beneath: readonly CompositeLayer[],
  merged: readonly CompositeLayer[],
  column: number,
  row: number,
): Tile {
  const alone = compositeTile(merged, column, row);
  if (alone === TRANSPARENT) return alone;
  const backdrop = compositeTile(beneath, column, row);
  const wanted = compositeTile([...beneath, ...merged], column, row);
  const bake = (offset: number): Color =>
    colorThatGives(tilePixel(wanted, offset), tilePixel(backdrop, offset), alpha(tilePixel(alone, offset)));
  if ([alone, backdrop, wanted].every((tile) => typeof tile === 'number')) return bake(0);
  return compactTile(new Uint32Array(TILE_AREA).map((_, offset) => bake(offset)));
}

/** The index pixel of the topmost layer that shows `color` at this place, if one does. */
export function pixelShowing(
  stack: readonly CompositeLayer[],
  color: Color,
  [column, row, offset]: readonly [column: number, row: number, offset: number],
): Color | undefined {
  for (let at = stack.length - 1; at >= 0; at--) {
    const { surface, colors } = stack[at];
    const pixel = tilePixel(surface.rows[row][column], offset);
    if (colors && shownColor(pixel, colors) === color) return pixel;
  }
  return undefined;
}

/**
 * The pixels of one normal layer that looks, over the layers `beneath`, as the layers `merged` do.
 * In an indexed picture a pixel that shows unmixed keeps its entry, and any other takes the nearest.
 */
export function bake(
  mode: ColorMode,
  blank: Surface,
  merged: readonly CompositeLayer[],
  beneath: readonly CompositeLayer[] = [],
  background = false,
): Work<Surface> {
  const find = pixelFinder(mode, background);
  return rebuild(blank, (column, row) => {
    const colors =
      beneath.length > 0 ? bakeTile(beneath, merged, column, row) : compositeTile(merged, column, row);
    if (!mode.indexed || colors === TRANSPARENT) return colors;
    const pixelAt = (offset: number): Color => {
      const color = tilePixel(colors, offset);
      return pixelShowing(merged, color, [column, row, offset]) ?? find(color);
    };
    return compactTile(new Uint32Array(TILE_AREA).map((_, offset) => pixelAt(offset)));
  });
}
