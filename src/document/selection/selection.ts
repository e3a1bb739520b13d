import { TRANSPARENT, WHITE } from '../../pixels/color.js';
import { choose } from '../../pixels/combine.js';
import { reframe } from '../../pixels/resample.js';
import type { Point } from '../../pixels/rect.js';
import { rimOf } from '../../pixels/rim.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { samePixels } from '../../pixels/survey.js';
import type { Work } from '../../pixels/work.js';
import { celOf, selectionOf, withSelection, type Picture } from '../picture.js';
import { maskBounds } from './selection-shape.js';
import type { CelAddress } from '../structure.js';
import { rolled } from './wrapping.js';

const SELECTED = WHITE;

/** How a newly marked region joins the selection. */
export type SelectionMode = 'replace' | 'add' | 'subtract' | 'intersect';

/** An empty mask selects nothing, which leaves the whole picture open to the tools. */
function select(picture: Picture, mask: Surface): Picture {
  const current = selectionOf(picture);
  if (!maskBounds(mask)) return current ? deselect(picture) : picture;
  return current && samePixels(current, mask) ? picture : withSelection(picture, mask);
}

export const deselect = (picture: Picture): Picture => withSelection(picture, undefined);

/** Floating pixels become the cel's own, and stay selected. */
export const settle = (picture: Picture): Picture => select(deselect(picture), maskOf(picture));

export const selectAll = (picture: Picture): Picture => select(picture, solidSurface(picture, SELECTED));

const maskOf = (picture: Picture): Surface => selectionOf(picture) ?? solidSurface(picture);

/** `region` is a mask of the picture's size. */
export function* mark(picture: Picture, region: Surface, mode: SelectionMode): Work<Picture> {
  const [current, none] = [maskOf(picture), solidSurface(picture)];
  if (mode === 'replace') return select(picture, region);
  if (mode === 'intersect') return select(picture, yield* choose(region, current, none));
  return select(picture, yield* choose(region, mode === 'add' ? SELECTED : TRANSPARENT, current));
}

export function* invertSelection(picture: Picture): Work<Picture> {
  return select(picture, yield* choose(maskOf(picture), TRANSPARENT, solidSurface(picture, SELECTED)));
}

/** Selects the cel's pixels that are not transparent. */
export function* selectContent(picture: Picture, cel: CelAddress): Work<Picture> {
  return select(picture, yield* choose(celOf(picture, cel), SELECTED, solidSurface(picture)));
}

/** By one pixel on every side. */
export function* resizeSelection(picture: Picture, way: 'grow' | 'shrink'): Work<Picture> {
  const rim = yield* rimOf(maskOf(picture), { inside: way === 'shrink', corners: true });
  return yield* mark(picture, rim, way === 'grow' ? 'add' : 'subtract');
}

/** Moves the selection's outline, and no pixels. */
export function* shiftSelection(picture: Picture, by: Point, wraps = false): Work<Picture> {
  const { width, height } = picture;
  if (wraps) return select(picture, yield* rolled(maskOf(picture), by, picture));
  return select(picture, yield* reframe(maskOf(picture), { x: -by.x, y: -by.y, width, height }));
}
