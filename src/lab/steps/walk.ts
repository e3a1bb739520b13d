import type { Point } from '../../pixels/rect.js';
import type { Algorithm } from '../../raster/algorithm.js';
import type { Shape } from '../../raster/curve/curve.js';
import { trace, type Pixel, type TraceStep } from '../../raster/results.js';
import { checkedRequest, type Options } from '../../raster/scan-convert.js';
import { lessonFor } from '../lessons/lesson-for.js';
import type { Lesson, LessonColumn } from '../lessons/lesson.js';
import type { Mark } from '../grid/marks.js';
import { pixelKey } from '../comparison/measures.js';
import { mirrorAxes, mirrorsOf, type Mirror } from '../grid/mirrors.js';

const MOST_EXPLAINED = 16;

/** One algorithm's trace of one shape, to be stepped through. A row is a step; a beat is the rows that happen at once. */
export class Walk {
  readonly algorithm: Algorithm;
  readonly steps: readonly TraceStep[];
  readonly lesson: Lesson;
  readonly beatCount: number;
  private readonly mirrors: readonly Mirror[] = [];
  private readonly axes: readonly Mark[] = [];
  private rowsByPixel: Map<number, number> | undefined;
  private readonly beatsOfPixels = new WeakMap<readonly Pixel[], Int32Array>();

  constructor(
    readonly shape: Shape,
    id: string,
    readonly options: Options = {},
  ) {
    const { algorithm, width, fill, options: own } = checkedRequest(shape, id, options);
    this.algorithm = algorithm;
    this.steps = trace(shape, id, options);
    this.lesson = lessonFor(id, { shape, steps: this.steps, options: { ...own, width, fill } });
    this.beatCount = this.steps.reduce((count, _, row) => Math.max(count, this.beatOf(row) + 1), 0);
    if (this.lesson.mirrors && 'cx' in shape) {
      this.mirrors = mirrorsOf(shape, algorithm, this.lesson.mirrors);
      this.axes = mirrorAxes(shape, algorithm, this.lesson.mirrors);
    }
  }

  /** The row to show first: a decision rather than a bare start, a partly covered pixel rather than a speck. */
  get firstRow(): number {
    const row = this.lesson.lens
      ? this.steps.findIndex(({ values }) => values.coverage > 0.3 && values.coverage < 0.8)
      : 1;
    return Math.max(0, Math.min(row, this.steps.length - 1));
  }

  beatOf(row: number): number {
    return this.lesson.beat?.(row) ?? row;
  }

  rowsOn(beat: number): number[] {
    if (!this.lesson.beat) return [beat];
    return this.steps.flatMap((_, row) => (this.beatOf(row) === beat ? [row] : []));
  }

  /** The row on `beat` that is nearest to `row`, which keeps to one partition. */
  rowOn(beat: number, row: number): number {
    const wanted = row + beat - this.beatOf(row);
    return this.rowsOn(beat).reduce((best, other) =>
      Math.abs(other - wanted) < Math.abs(best - wanted) ? other : best,
    );
  }

  private inks(row: number): readonly Point[] {
    return this.lesson.inks?.(row) ?? [this.steps[row]];
  }

  private images(row: number): Point[] {
    return this.mirrors.slice(1).flatMap(({ image }) => this.inks(row).map(image));
  }

  /** The first row that inks the pixel, itself or else by a mirror. */
  rowAt({ x, y }: Point): number | undefined {
    if (!this.rowsByPixel) {
      const rows = (this.rowsByPixel = new Map<number, number>());
      for (const pixelsOf of [this.images, this.inks]) {
        for (let row = this.steps.length - 1; row >= 0; row--) {
          for (const pixel of pixelsOf.call(this, row)) rows.set(pixelKey(pixel.x, pixel.y), row);
        }
      }
    }
    return this.rowsByPixel.get(pixelKey(x, y));
  }

  /** Those of the finished `pixels` that are inked once `row` is done. A brush or a fill comes with the last. */
  inkedBy(row: number, pixels: readonly Pixel[]): Pixel[] {
    const beats =
      this.beatsOfPixels.get(pixels) ??
      Int32Array.from(pixels, (pixel) => {
        const inking = this.rowAt(pixel);
        return inking === undefined ? this.beatCount - 1 : this.beatOf(inking);
      });
    this.beatsOfPixels.set(pixels, beats);
    const beat = this.beatOf(row);
    return pixels.filter((_, index) => beats[index] <= beat);
  }

  /** What shows at every step. */
  get backdrop(): Mark[] {
    return [...this.axes, ...(this.lesson.backdrop ?? [])];
  }

  /** All that the grid points out at a row. */
  marks(row: number): Mark[] {
    const rows = this.rowsOn(this.beatOf(row));
    const inked = rows.flatMap((other) => this.inks(other));
    return [
      ...this.backdrop,
      ...this.images(row).map((at): Mark => ({ role: 'mirror', at })),
      ...inked.map((at): Mark => ({ role: 'chosen', at })),
      ...(rows.length > MOST_EXPLAINED ? [row] : rows).flatMap(
        (other) => this.lesson.explain(other).marks ?? [],
      ),
    ];
  }

  /** Each step's pixel in every octant or quadrant. There are none for a shape that is not mirrored. */
  get mirrorColumns(): LessonColumn[] {
    const columns = this.mirrors.map(({ label, image }, index): LessonColumn => ({
      id: `image${index + 1}`,
      label,
      axes: [`x${index + 1}`, `y${index + 1}`],
      cell: (row) => image(this.steps[row]),
    }));
    return columns.length > 0 ? [...this.lesson.columns.filter(({ id }) => id === 'k'), ...columns] : [];
  }
}
