import { BLACK, WHITE } from '../../pixels/color.js';
import { FrameBuffer, type ImageDataLike } from '../../pixels/frame-buffer.js';
import { clamp, type Rect } from '../../pixels/rect.js';
import { findAlgorithm } from '../../raster/catalogue.js';
import { algorithmKindOf, checkShape, isCurve, type Shape } from '../../raster/curve/curve.js';
import type { OptionValues } from '../../raster/option.js';
import { scanConvert, type Options } from '../../raster/scan-convert.js';
import { checkRange } from '../../raster/shape.js';
import {
  differingPixels,
  gatherCoverage,
  windowAround,
  type CoverageWindow,
} from '../grid/coverage-window.js';
import { drawText, textWidth } from './bitmap-font.js';
import { drawGrid, gridSize, MUTED, type GridStyle } from './numbered-grid.js';

/** `clip` is the part to show; by default, the whole shape. */
export interface ComparisonImageOptions extends Options {
  /** The side of a magnified pixel. By default a grid is about 500 across. */
  readonly scale?: number;
  /** As textbooks draw it. By default y grows downward, as in a picture. */
  readonly yUp?: boolean;
  /** Whether the ideal shape is laid over the pixels, which it is by default. */
  readonly ideal?: boolean;
  readonly title?: string;
  /** Options for one algorithm alone, by its id. */
  readonly byAlgorithm?: Readonly<Record<string, OptionValues | undefined>>;
}

const MAX_SIDE = 16_384;
const MAX_AREA = 2 ** 25;
const MARGIN = 24;
const TITLE_HEIGHT = 44;
const CAPTION_HEIGHT = 50;

function titleOf(shape: Shape, { width = 1, fill }: Options): string {
  const stroke = `${width === 1 ? '' : `, width ${width}`}${fill && shape.kind !== 'line' ? ', filled' : ''}`;
  if (isCurve(shape))
    return `${{ rectangle: 'Rectangle', polygon: 'Polygon' }[shape.kind as string] ?? 'Curve'}${stroke}`;
  if (shape.kind === 'line') return `Line (${shape.x0}, ${shape.y0}) to (${shape.x1}, ${shape.y1})${stroke}`;
  if (shape.kind === 'circle') return `Circle at (${shape.cx}, ${shape.cy}), r = ${shape.r}${stroke}`;
  return `Ellipse at (${shape.cx}, ${shape.cy}), rx = ${shape.rx}, ry = ${shape.ry}${stroke}`;
}

interface Result extends CoverageWindow {
  /** As `rasterize` counts them, so with those too faint to show. */
  readonly count: number;
}

function resultIn(window: Rect, shape: Shape, id: string, options: Options): Result {
  let count = 0;
  const coverage = gatherCoverage(window, (sink) =>
    scanConvert(
      shape,
      id,
      { ...options, clip: window },
      {
        pixel(x, y, covered) {
          count += 1;
          sink.pixel(x, y, covered);
        },
        span(left, right, y) {
          count += right - left + 1;
          sink.span(left, right, y);
        },
      },
    ),
  );
  return { ...coverage, count };
}

/** Its pixel count, and an earlier result that it equals or else how far it is from the first. */
function summary(results: readonly Result[], names: readonly string[], index: number): string {
  const result = results[index];
  const { count } = result;
  const pixels = `${count} ${count === 1 ? 'pixel' : 'pixels'}`;
  if (index === 0) return pixels;
  const twin = results.findIndex((other) => differingPixels(other, result) === 0);
  if (twin < index) return `${pixels}, identical to ${names[twin]}`;
  const differing = differingPixels(results[0], result);
  return `${pixels}, ${differing} ${differing === 1 ? 'differs' : 'differ'} from ${names[0]}`;
}

function checkSize(width: number, height: number): void {
  if (Math.max(width, height) <= MAX_SIDE && width * height <= MAX_AREA) return;
  throw new RangeError(
    `The comparison would measure ${width} × ${height} or more, past the limit of ${MAX_SIDE} a side and ${MAX_AREA} pixels. Use a smaller shape, scale or clip.`,
  );
}

/** The shape under each algorithm, magnified on a numbered grid, black on white, under its name. */
export function comparisonImage(
  shape: Shape,
  ids: readonly string[],
  options: ComparisonImageOptions = {},
): ImageDataLike {
  if (ids.length === 0) throw new RangeError('Choose at least one algorithm to compare');
  const names = ids.map((id) => findAlgorithm(algorithmKindOf(shape), id).name);
  checkShape(shape);
  checkRange('width', options.width ?? 1, 1, MAX_SIDE);
  const window = options.clip ?? windowAround(shape, options.width);
  const { scale = clamp(Math.floor(520 / Math.max(window.width, window.height)), 1, 40) } = options;
  if (!Number.isInteger(scale) || scale < 1)
    throw new RangeError(`scale must be a whole number from 1, not ${scale}`);
  const style: GridStyle = {
    window,
    scale,
    yUp: options.yUp ?? false,
    ideal: options.ideal === false ? undefined : shape,
  };
  const grid = gridSize(style);
  const columns = ids.length <= 3 ? ids.length : Math.ceil(Math.sqrt(ids.length));
  const rows = Math.ceil(ids.length / columns);
  checkSize(columns * grid.width, rows * grid.height);

  const results = ids.map((id) => resultIn(window, shape, id, { ...options, ...options.byAlgorithm?.[id] }));
  const summaries = ids.map((_, index) => summary(results, names, index));
  const title = options.title ?? titleOf(shape, options);
  const across = MARGIN + Math.max(grid.width, ...[...names, ...summaries].map((text) => textWidth(text, 2)));
  const down = MARGIN + CAPTION_HEIGHT + grid.height;
  const width = MARGIN + Math.max(columns * across, textWidth(title, 3) + MARGIN);
  const height = MARGIN + TITLE_HEIGHT + rows * down;
  checkSize(width, height);

  const sheet = new FrameBuffer(width, height);
  sheet.pixels.fill(WHITE);
  drawText(sheet, title, { x: MARGIN, y: MARGIN }, 3, BLACK);
  results.forEach((result, index) => {
    const x = MARGIN + (index % columns) * across;
    const y = MARGIN + TITLE_HEIGHT + Math.floor(index / columns) * down;
    drawText(sheet, names[index], { x, y }, 2, BLACK);
    drawText(sheet, summaries[index], { x, y: y + 22 }, 2, MUTED);
    drawGrid(sheet, { x, y: y + CAPTION_HEIGHT }, result, style);
  });
  return sheet;
}
