import type { Rect } from '../pixels/rect.js';
import type { InkSettings } from './ink-settings.js';

/** How a stroke is repeated over the picture. */
export interface Repeats {
  /** Strokes wrap around the picture's edges. */
  readonly tiled: boolean;
  /** Where left and right are mirrored, if they are: the distance from the left edge, in whole or half pixels. */
  readonly axisX?: number;
  /** The same for top and bottom. */
  readonly axisY?: number;
}

/** What holds for every tool. */
export interface DrawingSettings extends Repeats {
  /** Plain paint if absent. */
  readonly ink?: InkSettings;
  /** A cell of the grid that shapes, selections and moves snap to, if they do. */
  readonly snap?: Rect;
}
