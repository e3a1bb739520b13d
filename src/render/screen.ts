import { over } from '../pixels/blend.js';
import { rgba, TRANSPARENT } from '../pixels/color.js';
import type { FrameBuffer } from '../pixels/frame-buffer.js';
import { boundsOf, intersect, type Rect, type Size } from '../pixels/rect.js';
import { TILE_SHIFT, TILE_SIZE } from '../pixels/tile.js';
import { LIGHT_CHECKERBOARD, type Checkerboard } from './checkerboard.js';
import type { CompositeLayer } from './composite.js';
import { CompositeCache } from './composite-cache.js';
import type { ShownReference } from './shown-references.js';
import type { View } from './view.js';

export interface Scene {
  readonly size: Size;
  readonly stack: readonly CompositeLayer[];
  /** Only a `ReferenceScreen` shows them. */
  readonly references?: readonly ShownReference[];
  readonly view: View;
  readonly grid: boolean;
  /** Shows the picture's eight neighbours in a tiling. */
  readonly tiled: boolean;
}

const GRID_LINE = rgba(112, 112, 120, 64);
const SMALLEST_GRID_SCALE = 6;
export const OUTSIDE = -1;

/** How many of the picture's pixels one device pixel spans, each way. */
export const strideOf = ({ scale }: View): number => Math.max(1, Math.round(1 / scale));

/** For each device pixel along one axis, the pixel of the reduced picture that it shows, or OUTSIDE. */
function axisLookup(length: number, origin: number, side: number, { view, tiled }: Scene): Int32Array {
  const margin = tiled ? side : 0;
  const lookup = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    const pixel = view.scale < 1 ? (at - origin) * strideOf(view) : Math.floor((at - origin) / view.scale);
    const inside = pixel >= -margin && pixel < side + margin;
    lookup[at] = inside ? ((pixel + side) % side) / strideOf(view) : OUTSIDE;
  }
  return lookup;
}

const layoutOf = ({ size, view, grid, tiled }: Scene): string =>
  [size.width, size.height, view.x, view.y, view.scale, grid, tiled].join();

/** Keeps a viewport-sized frame buffer showing a scene. Around the picture it is transparent. */
export class Screen {
  /** One for each stride that has been shown, so that zooming back costs nothing. */
  private readonly caches = new Map<number, CompositeCache>();
  private layout = '';
  private cache = new CompositeCache(1);
  protected columns: Int32Array = new Int32Array();
  protected rows: Int32Array = new Int32Array();

  constructor(
    protected readonly buffer: FrameBuffer,
    readonly checkerboard: Checkerboard = LIGHT_CHECKERBOARD,
  ) {}

  /** Redraws what differs from the last scene, and returns that part of the buffer. */
  show(scene: Scene): Rect | undefined {
    const { size, view } = scene;
    const changed = this.update(scene);
    let dirty = changed && (scene.tiled ? boundsOf(this.buffer) : this.onScreen(changed, view));
    if (this.layout !== layoutOf(scene)) {
      this.layout = layoutOf(scene);
      this.columns = axisLookup(this.buffer.width, view.x, size.width, scene);
      this.rows = axisLookup(this.buffer.height, view.y, size.height, scene);
      dirty = boundsOf(this.buffer);
    }
    if (dirty) this.redraw(dirty, scene);
    return dirty;
  }

  /** Takes in a scene, and returns the part of the reduced picture that may look different now. */
  protected update(scene: Scene): Rect | undefined {
    const stride = strideOf(scene.view);
    this.cache = this.caches.get(stride) ?? new CompositeCache(stride, this.checkerboard);
    const changed = this.cache.update(scene.size, scene.stack);
    // The others would keep pixels alive that the picture no longer has.
    if (changed && this.layout === layoutOf(scene)) this.caches.clear();
    this.caches.set(stride, this.cache);
    return changed;
  }

  /** Whether a row of device pixels looks like the one above it. */
  protected repeatsRow(y: number): boolean {
    return this.rows[y] === this.rows[y - 1];
  }

  private onScreen({ x, y, width, height }: Rect, view: View): Rect | undefined {
    const scale = Math.max(1, view.scale);
    return intersect(boundsOf(this.buffer), {
      x: view.x + x * scale,
      y: view.y + y * scale,
      width: width * scale,
      height: height * scale,
    });
  }

  private redraw(area: Rect, { view, grid }: Scene): void {
    const { pixels, width } = this.buffer;
    const gridStep = grid && view.scale >= SMALLEST_GRID_SCALE ? view.scale : 0;
    let drawnRow: number | undefined;
    for (let y = area.y; y < area.y + area.height; y++) {
      const start = y * width + area.x;
      const row = this.rows[y];
      const onGridLine = gridStep > 0 && (y - view.y) % gridStep === 0;
      if (row === OUTSIDE) {
        pixels.fill(TRANSPARENT, start, start + area.width);
      } else if (row === drawnRow && !onGridLine && this.repeatsRow(y)) {
        pixels.copyWithin(start, start - width, start - width + area.width);
      } else {
        this.drawRow(y, area);
        if (gridStep > 0) this.drawGrid(y, area, onGridLine ? 1 : gridStep, view.x);
      }
      drawnRow = onGridLine ? undefined : row;
    }
  }

  protected drawRow(y: number, area: Rect): void {
    const { columns, cache } = this;
    const { pixels, width } = this.buffer;
    const row = this.rows[y];
    const rowStart = (row % TILE_SIZE) << TILE_SHIFT;
    const lineStart = y * width;
    const end = area.x + area.width;
    for (let x = area.x; x < end;) {
      const tileColumn = columns[x] >> TILE_SHIFT;
      if (tileColumn === OUTSIDE) {
        pixels[lineStart + x++] = TRANSPARENT;
        continue;
      }
      const tile = cache.tile(tileColumn, row >> TILE_SHIFT);
      const offset = rowStart - (tileColumn << TILE_SHIFT);
      // At 100 % and below, the rest of the tile's row is shown pixel for pixel.
      const run = Math.min(end - x, TILE_SIZE - (columns[x] % TILE_SIZE));
      if (columns[x + run - 1] === columns[x] + run - 1) {
        pixels.set(tile.subarray(offset + columns[x], offset + columns[x] + run), lineStart + x);
        x += run;
      }
      for (; x < end && columns[x] >> TILE_SHIFT === tileColumn; x++)
        pixels[lineStart + x] = tile[offset + columns[x]];
    }
  }

  /** Darkens every `step`th device pixel of a row, counted from `origin`. */
  private drawGrid(y: number, area: Rect, step: number, origin: number): void {
    const { pixels, width } = this.buffer;
    let [plain, lined] = [TRANSPARENT, TRANSPARENT];
    for (let x = origin + Math.ceil((area.x - origin) / step) * step; x < area.x + area.width; x += step) {
      const color = pixels[y * width + x];
      if (color === TRANSPARENT) continue;
      if (color !== plain) lined = over((plain = color), GRID_LINE);
      pixels[y * width + x] = lined;
    }
  }
}
