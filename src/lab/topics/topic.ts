import type { Point } from '../../pixels/rect.js';
import type { Mark } from '../grid/marks.js';
import type { Remark } from '../lessons/lesson.js';
import type { Cell, Column } from '../tables/table.js';
import type { Dice, Difficulty } from '../teaching/problems.js';

/** One case of a topic. Its settings are text, as they stand in a link or on the command line. */
export interface Exercise {
  readonly points: readonly Point[];
  readonly settings: Readonly<Record<string, string>>;
}

export interface Setting {
  readonly id: string;
  readonly label: string;
  /** A `box` is XMIN,YMIN,XMAX,YMAX. A `list` has its items parted by semicolons, and may be given many times. */
  readonly kind: 'box' | 'point' | 'fraction' | 'list' | 'choice';
  /** How it is written, or for a choice its values parted by bars. */
  readonly form: string;
  /** With none, it must be given. */
  readonly initial?: string;
}

/** What Practice asks before a step is shown. Numbers are right to two decimals. */
export interface Question {
  readonly prompt: string;
  readonly answer: string | number | readonly number[] | readonly Point[];
}

/** A row of the table, with all that goes with it. */
export interface TopicStep {
  /** By column id. */
  readonly cells: Readonly<Record<string, Cell>>;
  /** Numbers that the cells give only as text, for JSON and for setting a matrix as one. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** The lines of the pseudocode that run, from 0. */
  readonly lines: readonly number[];
  readonly remark: Remark;
  readonly marks?: readonly Mark[];
  /** The points as this step leaves them, joined as the exercise's own are. */
  readonly outline?: readonly Point[];
  /** The pixels that this step fills. */
  readonly fills?: readonly Point[];
  readonly question?: Question;
}

export interface Solution {
  readonly columns: readonly Column[];
  readonly code: readonly string[];
  readonly steps: readonly TopicStep[];
  readonly result: readonly Point[];
  /** The result in a sentence or two, with whatever is odd about the case. */
  readonly summary: string;
  /** Pixels that are there before the first step. */
  readonly boundary?: readonly Point[];
}

export interface Topic {
  readonly id: string;
  readonly name: string;
  /** How many points it takes, and whether the last is joined to the first. */
  readonly points: { readonly least: number; readonly most: number; readonly closed: boolean };
  readonly gives: 'points' | 'pixels';
  readonly settings: readonly Setting[];
  readonly sample: Exercise;
  /** It leaves out the settings that are choices. Links hold its seed, so it must never change. */
  invent(dice: Dice, difficulty: Difficulty): Exercise;
  /** The steps come from the code that finds the result. Call it through `solveExercise`, which checks first. */
  solve(exercise: Exercise): Solution;
}

/** Columns from their ids and labels. */
export const columnsOf = (labels: Readonly<Record<string, string>>): Column[] =>
  Object.entries(labels).map(([id, label]) => ({ id, label }));

/** A column whose cells are all points or empty. */
export const pointColumn = (id: string, label: string): Column => ({
  id,
  label,
  axes: [`${id}_x`, `${id}_y`],
});

export const MOST_POINTS = 64;
