import { over } from '../../pixels/blend.js';
import { BLACK, parseColor, WHITE } from '../../pixels/color.js';
import { FrameBuffer, magnify } from '../../pixels/frame-buffer.js';
import { boundsOf, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { isCurve, translateShape, type Shape } from '../../raster/curve/curve.js';
import { flatten } from '../../raster/curve/flatten.js';
import { COORDINATE_LIMIT } from '../../raster/shape.js';
import { coverageIn, inked, windowAround, type CoverageWindow } from '../grid/coverage-window.js';
import { scaledPoint, scaledShape } from '../grid/scaled-shape.js';
import { CAP_HEIGHT, drawText, fillRect, textWidth } from './bitmap-font.js';

/** What the grids of one sheet share. */
export interface GridStyle {
  readonly window: Rect;
  readonly scale: number;
  readonly yUp: boolean;
  /** The shape to lay over the pixels. */
  readonly ideal?: Shape;
}

export const MUTED = parseColor('#5b5d66');
const RULE = parseColor('#80808050');
const FRAME = parseColor('#b4b5bd');
const IDEAL = parseColor('#e5322d');
const SMALLEST_RULED_SCALE = 4;
const NUMBER_GAP = 5;

const widestNumber = (first: number, count: number): number =>
  Math.max(textWidth(String(first), 1), textWidth(String(first + count - 1), 1));

const leftMargin = ({ y, height }: Rect): number => widestNumber(y, height) + NUMBER_GAP;

/** With its numbers. */
export const gridSize = ({ window, scale }: GridStyle): Size => ({
  width: leftMargin(window) + window.width * scale + 1,
  height: window.height * scale + 1 + NUMBER_GAP + CAP_HEIGHT,
});

/** The multiples of 1, 2, 5, 10, … whichever first keeps the numbers `room` apart. */
function numbered(first: number, count: number, scale: number, room: number): number[] {
  let step = 1;
  for (let tried = 0; step * scale < room; tried++) step *= tried % 3 === 1 ? 2.5 : 2;
  return Array.from({ length: count }, (_, index) => first + index).filter((value) => value % step === 0);
}

/** The shape on the magnified grid, unless that takes it past the coordinates that can be drawn. */
function magnified(shape: Shape, { window, scale }: GridStyle): Shape | undefined {
  const moved = translateShape(shape, -window.x, -window.y);
  const { x, y, width, height } = windowAround(moved);
  if (Math.max(-x, -y, x + width, y + height) * scale > COORDINATE_LIMIT) return undefined;
  if (!isCurve(moved)) return scaledShape(moved, scale);
  const runs = flatten(moved).map(({ points }) => points.map((point) => scaledPoint(point, scale)));
  return { kind: 'samples', runs };
}

function cells(coverage: CoverageWindow, style: GridStyle): FrameBuffer {
  const { scale } = style;
  const image = magnify(inked(coverage, BLACK, WHITE), scale);
  if (scale < SMALLEST_RULED_SCALE) return image;
  const ideal = style.ideal && magnified(style.ideal, style);
  const outline = ideal && coverageIn(boundsOf(image), ideal, 'wu');
  image.pixels.forEach((color, index) => {
    const onRule = index % scale === 0 || Math.floor(index / image.width) % scale === 0;
    image.pixels[index] = over(onRule ? over(color, RULE) : color, IDEAL, outline?.levels[index] ?? 0);
  });
  return image;
}

/** Draws magnified pixels with their rows and columns numbered. `at` is the top left corner of `gridSize`. */
export function drawGrid(sheet: FrameBuffer, at: Point, coverage: CoverageWindow, style: GridStyle): void {
  const { window, scale, yUp } = style;
  const image = cells(coverage, style);
  const left = at.x + leftMargin(window);
  fillRect(sheet, { x: left - 1, y: at.y - 1, width: image.width + 2, height: image.height + 2 }, FRAME);
  for (let y = 0; y < image.height; y++) {
    const row = at.y + (yUp ? image.height - 1 - y : y);
    sheet.pixels.set(image.pixels.subarray(y * image.width, (y + 1) * image.width), row * sheet.width + left);
  }
  const write = (value: number, x: number, y: number): void =>
    drawText(sheet, String(value), { x: Math.round(x), y: Math.round(y) }, 1, MUTED);
  for (const x of numbered(window.x, window.width, scale, widestNumber(window.x, window.width) + 6))
    write(
      x,
      left + (x - window.x + 0.5) * scale - textWidth(String(x), 1) / 2,
      at.y + image.height + NUMBER_GAP,
    );
  for (const y of numbered(window.y, window.height, scale, CAP_HEIGHT + 6)) {
    const down = (y - window.y + 0.5) * scale;
    write(
      y,
      left - NUMBER_GAP - textWidth(String(y), 1),
      at.y + (yUp ? image.height - down : down) - CAP_HEIGHT / 2,
    );
  }
}
