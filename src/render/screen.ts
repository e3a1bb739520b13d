import { over } from '../pixels/blend.js';
import { alpha, rgba, TRANSPARENT, type Color } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';
import { boundsOf, intersect, type Rect, type Size } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT, tilePixel, type Tile } from '../pixels/tile.js';
import { CompositeCache } from './composite-cache.js';
import type { Sheet } from './composite.js';
import type { View } from './view.js';

export interface Scene {
  readonly size: Size;
  readonly sheets: readonly Sheet[];
  readonly view: View;
  readonly grid: boolean;
  /** Shows the picture's eight neighbours in a tiling. */
  readonly tiled: boolean;
}

// Close greys, in squares larger than a pixel, so that the faintest antialiased pixel is not taken for one.
const CHECKER: readonly Color[] = [rgba(226, 226, 226), rgba(214, 214, 214)];
const GRID_LINE = rgba(112, 112, 120, 64);
const SMALLEST_GRID_SCALE = 6;
const OUTSIDE = -1;

/** For each device pixel along one axis, the picture's pixel it shows, or OUTSIDE. */
function axisLookup(length: number, origin: number, side: number, { view, tiled }: Scene): Int32Array {
  const margin = tiled ? side : 0;
  const lookup = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    const pixel = Math.floor((at + 0.5 - origin) / view.scale);
    lookup[at] = pixel >= -margin && pixel < side + margin ? (pixel + side) % side : OUTSIDE;
  }
  return lookup;
}

const layoutOf = ({ size, view, grid, tiled }: Scene): string =>
  [size.width, size.height, view.x, view.y, view.scale, grid, tiled].join();

/** Keeps a viewport-sized frame buffer showing a scene. Around the picture it is transparent. */
export class Screen {
  private readonly cache = new CompositeCache();
  private layout = '';
  private columns: Int32Array = new Int32Array();
  private rows: Int32Array = new Int32Array();

  constructor(private readonly buffer: FrameBuffer) {}

  /** Redraws what differs from the last scene, and returns that part of the buffer. */
  show(scene: Scene): Rect | undefined {
    const { size, view } = scene;
    const changed = this.cache.update(size, scene.sheets);
    let dirty: Rect | undefined =
      changed && (scene.tiled ? boundsOf(this.buffer) : this.onScreen(changed, view));
    if (this.layout !== layoutOf(scene)) {
      this.layout = layoutOf(scene);
      this.columns = axisLookup(this.buffer.width, view.x, size.width, scene);
      this.rows = axisLookup(this.buffer.height, view.y, size.height, scene);
      dirty = boundsOf(this.buffer);
    }
    if (dirty) this.redraw(dirty, scene);
    return dirty;
  }

  private onScreen({ x, y, width, height }: Rect, view: View): Rect | undefined {
    return intersect(boundsOf(this.buffer), {
      x: Math.floor(view.x + x * view.scale),
      y: Math.floor(view.y + y * view.scale),
      width: Math.ceil(width * view.scale) + 1,
      height: Math.ceil(height * view.scale) + 1,
    });
  }

  private redraw(area: Rect, { view, grid }: Scene): void {
    const { pixels, width } = this.buffer;
    const gridStep = grid && view.scale >= SMALLEST_GRID_SCALE ? view.scale : 0;
    const checkerShift = Math.max(3, Math.ceil(Math.log2(8 / view.scale)));
    let drawnRow: number | undefined;
    for (let y = area.y; y < area.y + area.height; y++) {
      const start = y * width + area.x;
      const row = this.rows[y];
      const onGridLine = gridStep > 0 && (y - view.y) % gridStep === 0;
      if (row === OUTSIDE) pixels.fill(TRANSPARENT, start, start + area.width);
      else if (row === drawnRow && !onGridLine)
        pixels.copyWithin(start, start - width, start - width + area.width);
      else this.drawRow(y, area, checkerShift, onGridLine ? 1 : gridStep, view.x);
      drawnRow = onGridLine ? undefined : row;
    }
  }

  /** Every `gridStep`th device pixel from `origin` is on a grid line; 0 means none. */
  private drawRow(y: number, area: Rect, checkerShift: number, gridStep: number, origin: number): void {
    const { pixels, width } = this.buffer;
    const row = this.rows[y];
    let shown = OUTSIDE;
    let color = TRANSPARENT;
    let tileColumn = OUTSIDE;
    let tile: Tile = TRANSPARENT;
    for (let x = area.x; x < area.x + area.width; x++) {
      const column = this.columns[x];
      if (column === OUTSIDE) {
        pixels[y * width + x] = TRANSPARENT;
        continue;
      }
      if (column !== shown) {
        shown = column;
        if (column >> TILE_SHIFT !== tileColumn) {
          tileColumn = column >> TILE_SHIFT;
          tile = this.cache.tile(tileColumn, row >> TILE_SHIFT);
        }
        color = tilePixel(tile, offsetInTile(column, row));
        if (alpha(color) < 255) color = over(CHECKER[((column ^ row) >> checkerShift) & 1], color);
      }
      pixels[y * width + x] = gridStep > 0 && (x - origin) % gridStep === 0 ? over(color, GRID_LINE) : color;
    }
  }
}
