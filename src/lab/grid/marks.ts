import type { Point } from '../../pixels/rect.js';

/** Something pointed out on a grid. */
export type Mark =
  | {
      /** The first five are pixels, the next two are points, and the last is its label alone. */
      readonly role: 'chosen' | 'candidate' | 'mirror' | 'wrong' | 'hover' | 'midpoint' | 'exact' | 'note';
      readonly at: Point;
      readonly label?: string;
      /** Puts the label over the mark, at any zoom. */
      readonly above?: boolean;
    }
  | {
      /** Lines. The last three are a window's edge, an exercise as it was set, and as a step leaves it. */
      readonly role: 'guide' | 'span' | 'frame' | 'given' | 'outline';
      readonly at: Point;
      readonly to: Point;
    };
