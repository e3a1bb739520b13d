import { celOf } from '../../document/picture.js';
import type { Point } from '../../pixels/rect.js';
import { forEachTileIn } from '../../pixels/surface.js';
import { brushRows } from '../../raster/brush.js';
import { between, distanceBetween } from '../../raster/curve/path.js';
import { round } from '../../raster/shape.js';
import type { Painter } from '../../paint/painter.js';
import { wrapPoint } from '../../paint/repeats.js';
import type { ToolContext } from '../tool.js';
import type { Nib } from '../../paint/freehand/nib.js';

function stir(state: number, value: number): number {
  const mixed = Math.imul(state ^ value ^ (value >>> 16), 0x9e3779b1) + 0x7f4a7c15;
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

/** Follows from the pixels under the first puff, so a stroke can be drawn again, yet a second click adds new dots. */
function seedAt(point: Point, width: number, { picture, focus, drawing }: ToolContext): number {
  const cel = celOf(picture, focus);
  const { x, y } = wrapPoint(point, picture, drawing);
  let seed = stir(x, stir(0, y));
  const around = { x: x - width, y: y - width, width: 2 * width, height: 2 * width };
  forEachTileIn(cel, around, (column, row) => {
    const tile = cel.rows[row][column];
    seed = typeof tile === 'number' ? stir(seed, tile) : tile.reduce(stir, seed);
  });
  return seed;
}

/** Scatters dots inside a round brush. One pass covers about `density` percent of its track, however fast it is. */
export function sprayNib(painter: Painter, context: ToolContext): Nib {
  const width = Number(context.options.width);
  const dabs = brushRows(width).flatMap(({ dy, left, right }) =>
    Array.from({ length: right - left + 1 }, (_, index) => ({ x: left + index, y: dy })),
  );
  const density = Number(context.options.density) / 100;
  let last: Point | undefined;
  let state = 0;
  let owed = 0;

  function random(): number {
    state = stir(state, 1);
    return (state >>> 0) / 2 ** 32;
  }

  return {
    moveTo(to) {
      if (!last) state = seedAt(to, width, context);
      const from = last ?? to;
      const { size = 1, opacity = 1 } = to;
      const area = last ? size * width * distanceBetween(from, to) : size ** 2 * dabs.length;
      owed += Math.max(last ? 0 : 1, density * area);
      for (; owed >= 1; owed--) {
        const centre = between(from, to, random());
        const dab = dabs[Math.floor(random() * dabs.length)];
        const [x, y] = [round(centre.x) + round(dab.x * size), round(centre.y) + round(dab.y * size)];
        painter.sink.pixel(x, y, opacity);
      }
      last = to;
    },
  };
}
