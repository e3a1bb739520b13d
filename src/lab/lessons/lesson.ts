import type { Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import type { OptionValues } from '../../raster/option.js';
import type { TraceStep } from '../../raster/results.js';
import type { Mark } from '../grid/marks.js';
import type { Cell, Column } from '../tables/table.js';

/** What a lesson explains: one algorithm's trace of one shape, with all options filled in. */
export interface LessonCase<S extends Shape = Shape> {
  readonly shape: S;
  readonly options: OptionValues;
  readonly steps: readonly TraceStep[];
}

/** A sentence, and the arithmetic that goes with it. */
export type Remark = readonly [prose: string, sum?: string];

/** A choice between two pixels by the sign of p. */
export interface Decision {
  /** Such as p₃. */
  readonly symbol: string;
  readonly p: number;
  /** How p came to be. */
  readonly origin: Remark;
  /** What p would be had the step before been updated by its other branch. */
  readonly slip?: number;
  readonly taken: { readonly name: string; readonly at: Point };
  readonly passed: { readonly name: string; readonly at: Point };
  readonly reason: Remark;
}

export interface Explanation {
  readonly remarks: readonly Remark[];
  /** The lines of the pseudocode that run. */
  readonly lines: readonly number[];
  readonly marks?: readonly Mark[];
  readonly decision?: Decision;
}

export interface LessonColumn extends Column {
  cell(row: number): Cell;
}

/** How one algorithm's trace is taught. A row is an index into the trace. */
export interface Lesson {
  readonly columns: readonly LessonColumn[];
  /** The constants, worked out. */
  readonly given: readonly string[];
  readonly code: readonly string[];
  readonly note?: string;
  /** Slips in printed notes that a student may meet in this case. */
  readonly misprints?: readonly string[];
  /** An algorithm that students may have met under this one's name. */
  readonly lookalike?: string;
  /** Marks that show at every step. */
  readonly backdrop?: readonly Mark[];
  /** How many ways each pixel is mirrored. */
  readonly mirrors?: 4 | 8;
  /** How a sampler looks at its pixel. */
  readonly lens?: 'points' | 'square' | 'cone';
  explain(row: number): Explanation;
  /** The pixels that a row inks, before mirroring. By default, its own. */
  inks?(row: number): readonly Point[];
  /** Rows with the same beat happen at once. By default each has its own. */
  beat?(row: number): number;
}
