import type { Shape } from '../../raster/curve/curve.js';
import type { Pixel } from '../../raster/results.js';
import type { Mark } from '../grid/marks.js';

/** A heading, its idea, and the arithmetic on the student's numbers. */
export type Passage = readonly [heading: string, prose: string, ...sums: string[]];

export interface PageContent {
  /** The Lab's shape, or the nearest to it that the page can treat. */
  readonly shape: Shape;
  readonly pixels: readonly Pixel[];
  /** Shown faintly. */
  readonly backdrop?: readonly Pixel[];
  readonly marks: readonly Mark[];
  readonly given: readonly string[];
  readonly passages: readonly Passage[];
  /** How many steps there are to choose from, if it goes by steps. */
  readonly stepCount?: number;
  /** Whether the shape may not be dragged. */
  readonly fixed?: boolean;
}

/** A derivation, or a short page with a picture to play with. */
export interface Page {
  readonly id: string;
  readonly name: string;
  /** What a switch above the picture chooses between. */
  readonly choices?: readonly string[];
  /** `k` is the step, and may be past the last. */
  content(shape: Shape, k: number, choice: number): PageContent;
}
