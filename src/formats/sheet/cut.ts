import { checkLimits } from '../../document/checks/limits.js';
import { alpha } from '../../pixels/color.js';
import type { FrameBuffer } from '../../pixels/frame-buffer.js';
import type { Rect, Size } from '../../pixels/rect.js';
import { solidSurface, writeSurface, type Surface } from '../../pixels/surface.js';

/** One frame's size, the first frame's corner, and the gap between frames. */
interface FrameGrid extends Rect {
  readonly spacing: number;
}

/** Each whole cell, row by row. Throws if there is none, or too many. */
export function cellsOf(sheet: Size, { x, y, width, height, spacing }: FrameGrid): Rect[] {
  const columns = Math.floor((sheet.width - x + spacing) / (width + spacing));
  const rows = Math.floor((sheet.height - y + spacing) / (height + spacing));
  if (columns < 1 || rows < 1) {
    throw new RangeError(
      `No frame of ${width} × ${height} fits in this sheet of ${sheet.width} × ${sheet.height}`,
    );
  }
  checkLimits({ width, height }, { frames: columns * rows });
  return Array.from({ length: columns * rows }, (_, index) => ({
    x: x + (index % columns) * (width + spacing),
    y: y + Math.floor(index / columns) * (height + spacing),
    width,
    height,
  }));
}

export function isEmptyCell(sheet: FrameBuffer, { x, y, width, height }: Rect): boolean {
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++)
      if (alpha(sheet.pixels[row * sheet.width + column]) > 0) return false;
  }
  return true;
}

/** A strip is taken to hold square frames. Any other sheet starts from a common size that divides it. */
export function likelyFrameSize({ width, height }: Size): Size {
  const short = Math.min(width, height);
  const sides = [short, 32, 16, 24, 48, 64, 8, 128, 256, 512];
  const side = sides.find((side) => {
    const count = (width * height) / side ** 2;
    return width % side === 0 && height % side === 0 && count > 1 && count <= 1024;
  });
  return side ? { width: side, height: side } : { width, height };
}

export const cutCell = (sheet: FrameBuffer, cell: Rect): Surface =>
  writeSurface(solidSurface(cell), sheet, { x: -cell.x, y: -cell.y });
