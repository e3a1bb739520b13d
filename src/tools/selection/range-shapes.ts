import type { Matrix } from '../../document/live-shape.js';
import { selectionOf, type Picture } from '../../document/picture.js';
import type { CelAddress } from '../../document/structure.js';
import { isShapeLayer, withCelsTransformed } from '../../paint/shapes/shape-cels.js';
import type { Work } from '../../pixels/work.js';

// In a range that has both, pixels are lifted and shapes stay shapes, unless a selection cuts across them.

const staysShapes = (picture: Picture, cel: CelAddress): boolean =>
  !selectionOf(picture) && isShapeLayer(picture, cel);

export const pixelCels = (picture: Picture, cels: readonly CelAddress[]): CelAddress[] =>
  cels.filter((cel) => !staysShapes(picture, cel));

/** Transforms those of the cels that `pixelCels` leaves out. */
export const withShapesAlong = (
  picture: Picture,
  cels: readonly CelAddress[],
  matrix: Matrix,
): Work<Picture> =>
  withCelsTransformed(
    picture,
    cels.filter((cel) => staysShapes(picture, cel)),
    matrix,
  );
