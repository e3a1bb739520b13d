import { checkLimits, LIMITS } from '../../document/checks/limits.js';
import type { Picture } from '../../document/picture.js';
import { holdsFrame } from '../../document/frames/tags.js';
import { firstEqual } from '../../document/tile-pool.js';
import { boundsOf, type Point, type Rect, type Size } from '../../pixels/rect.js';
import { readSurface } from '../../pixels/surface.js';
import { contentBounds } from '../../pixels/survey.js';
import type { OptionValues } from '../../raster/option.js';
import { composite, stackOf } from '../../render/composite.js';

/** What of one frame goes on the sheet. */
export interface Cutting {
  /** The frame's index. */
  readonly frame: number;
  readonly part: Rect;
  /** The first frame that has these very pixels, if equal frames are stored once. Else it is `frame`. */
  readonly original: number;
}

/** Where the frames go, before scaling. */
export interface SheetLayout extends Size {
  /** Frame by frame. */
  readonly cuttings: readonly Cutting[];
  /** A frame in several tags may be on the sheet several times. */
  readonly placed: readonly (Point & { readonly cutting: Cutting })[];
  /** How far each frame's edge pixels are repeated outwards. */
  readonly extrusion: number;
}

function cuttingsOf(picture: Picture, { trim, merge }: OptionValues): Cutting[] {
  const first = firstEqual();
  const originals = new Map<Uint32Array, Cutting>();
  let area = 0;
  return picture.frames.map(({ id }, frame) => {
    if (!trim && !merge) return { frame, part: boundsOf(picture), original: frame };
    const surface = composite(picture, stackOf(picture, id));
    // Engines cannot make a texture of nothing, so an empty frame keeps a pixel.
    const part = trim ? (contentBounds(surface) ?? { x: 0, y: 0, width: 1, height: 1 }) : boundsOf(picture);
    const cutting = { frame, part, original: frame };
    if (!merge) return cutting;
    const pixels = first(readSurface(surface, part).pixels);
    const original = originals.get(pixels);
    if (original?.part.width === part.width) return { ...cutting, original: original.frame };
    if ((area += pixels.length) > LIMITS.pixels)
      throw new RangeError('The sheet is past the limit of 67 million pixels (8192 × 8192)');
    originals.set(pixels, cutting);
    return cutting;
  });
}

/** Each run starts a row: one for each tag and one for the frames in none, or else one for all. */
function runsOf({ tags = [] }: Picture, cuttings: readonly Cutting[], options: OptionValues): Cutting[][] {
  const rowTags = options['tag-rows'] ? tags : [];
  const runs = [
    ...rowTags.map(({ from, to }) => cuttings.slice(from, to + 1)),
    cuttings.filter(({ frame }) => !rowTags.some((tag) => holdsFrame(tag, frame))),
  ];
  const stored = new Set<number>();
  const isNew = ({ original }: Cutting): boolean => !stored.has(original) && Boolean(stored.add(original));
  return runs.map((run) => (options.merge ? run.filter(isNew) : run));
}

/** Unless the columns are given, a run is one row if that fits the limits, and else the sheet is about square. */
export function layOutSheet(picture: Picture, options: OptionValues): SheetLayout {
  const [spacing, extrusion] = [Number(options.spacing), Number(options.extrude)];
  const gap = spacing + 2 * extrusion;
  const cuttings = cuttingsOf(picture, options);
  const runs = runsOf(picture, cuttings, options);
  const widthOf = (run: readonly Cutting[]): number =>
    run.reduce((sum, { part }) => sum + part.width + gap, 0);
  const all = runs.flat();
  const fits = runs.every((run) => (widthOf(run) - spacing) * Number(options.scale) <= LIMITS.side);
  const down = all.reduce((most, { part }) => Math.max(most, part.height), 0) + gap;
  const usual = fits ? all.length : Math.ceil(all.length * Math.sqrt(down / widthOf(all)) - 1e-9);
  const columns = Number(options.columns ?? usual);

  const placed: SheetLayout['placed'][number][] = [];
  let [width, top] = [0, 0];
  for (const run of runs) {
    for (let start = 0; start < run.length; start += columns) {
      let [left, tallest] = [0, 0];
      for (const cutting of run.slice(start, start + columns)) {
        placed.push({ cutting, x: left + extrusion, y: top + extrusion });
        left += cutting.part.width + gap;
        tallest = Math.max(tallest, cutting.part.height);
      }
      width = Math.max(width, left - spacing);
      top += tallest + gap;
    }
  }
  const size = { width, height: top - spacing };
  checkLimits(size);
  return { ...size, cuttings, placed, extrusion };
}
