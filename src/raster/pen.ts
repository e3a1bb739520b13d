export const CAPS = ['round', 'square', 'butt'] as const;
export const JOINS = ['round', 'miter', 'bevel'] as const;

export type Cap = (typeof CAPS)[number];
export type Join = (typeof JOINS)[number];

/** How a true stroke ends and turns corners. */
export interface Pen {
  readonly width: number;
  readonly cap: Cap;
  readonly join: Join;
  /** A mitre longer than this many widths becomes a bevel. */
  readonly miterLimit: number;
}

export const DEFAULT_MITER_LIMIT = 4;
