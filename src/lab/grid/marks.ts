import type { Point } from '../../pixels/rect.js';

/** Something pointed out on a grid. */
export type Mark =
  | {
      /** The first five are pixels, the next two are points, and the last is its label alone. */
      readonly role: 'chosen' | 'candidate' | 'mirror' | 'wrong' | 'hover' | 'midpoint' | 'exact' | 'note';
      readonly at: Point;
      readonly label?: string;
    }
  | { readonly role: 'guide' | 'span'; readonly at: Point; readonly to: Point };
