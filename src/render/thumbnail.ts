import { alpha, blue, green, red, rgba, TRANSPARENT, type Color } from '../pixels/color.js';
import { FrameBuffer } from '../pixels/frame-buffer.js';
import { boundsOf, clamp, union, type Rect, type Size } from '../pixels/rect.js';
import { forEachChangedTile, tileRect } from '../pixels/surface.js';
import { colorAt, type CompositeLayer } from './composite.js';
import { drawnStack, stackedAlike } from './drawn-stack.js';

/** About how many times a thumbnail may read a layer before it makes do with fewer samples a pixel. */
const READS = 200_000;
const MOST_SAMPLES_A_SIDE = 4;

/** A thumbnail of the same size of picture, with the layers that it shows. */
interface Earlier {
  readonly stack: readonly CompositeLayer[];
  readonly image: FrameBuffer;
}

function changedArea(before: readonly CompositeLayer[], after: readonly CompositeLayer[]): Rect {
  let area: Rect | undefined;
  after.forEach(({ surface }, i) =>
    forEachChangedTile(
      before[i].surface,
      surface,
      (column, row) => (area = union(area, tileRect(column, row))),
    ),
  );
  return area ?? boundsOf({ width: 0, height: 0 });
}

/**
 * The layers flattened to at most `side` pixels a side. It costs the result's size or, given an `earlier` one, what changed.
 * A reduced pixel is the mean of a few samples, so that thin lines do not break up.
 */
export function thumbnail(
  { width, height }: Size,
  stack: readonly CompositeLayer[],
  side: number,
  earlier?: Earlier,
): FrameBuffer {
  const step = Math.max(1, Math.max(width, height) / side);
  const image = new FrameBuffer(Math.ceil(width / step), Math.ceil(height / step));
  const drawn = drawnStack(stack);
  if (drawn.length === 0) return image;
  const affordable = Math.floor(Math.sqrt(READS / (image.pixels.length * drawn.length)));
  const samples = clamp(Math.min(Math.ceil(step), affordable), 1, MOST_SAMPLES_A_SIDE);
  const places = (count: number, limit: number): Int32Array =>
    new Int32Array(count * samples).map((_, at) => Math.min(limit - 1, ((at + 0.5) * step) / samples));
  const [xs, ys] = [places(image.width, width), places(image.height, height)];

  function meanAt(column: number, row: number): Color {
    let r = 0;
    let g = 0;
    let b = 0;
    let weight = 0;
    for (let down = row * samples; down < (row + 1) * samples; down++) {
      for (let across = column * samples; across < (column + 1) * samples; across++) {
        const color = colorAt(drawn, xs[across], ys[down]);
        r += red(color) * alpha(color);
        g += green(color) * alpha(color);
        b += blue(color) * alpha(color);
        weight += alpha(color);
      }
    }
    if (weight === 0) return TRANSPARENT;
    return rgba(r / weight + 0.5, g / weight + 0.5, b / weight + 0.5, Math.round(weight / samples ** 2));
  }

  const kept = earlier && stackedAlike(earlier.stack, drawn) ? earlier : undefined;
  const area = kept ? changedArea(kept.stack, drawn) : boundsOf({ width, height });
  if (kept) image.pixels.set(kept.image.pixels);
  const bottom = Math.min(image.height, (area.y + area.height) / step + 1);
  const right = Math.min(image.width, (area.x + area.width) / step + 1);
  for (let row = Math.floor(area.y / step); row < bottom; row++) {
    for (let column = Math.floor(area.x / step); column < right; column++) {
      image.pixels[row * image.width + column] = meanAt(column, row);
    }
  }
  return image;
}
