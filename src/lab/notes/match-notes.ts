import { samePoint, type Point } from '../../pixels/rect.js';
import type { Shape } from '../../raster/curve/curve.js';
import type { OptionValues } from '../../raster/option.js';
import { trace, type TraceStep } from '../../raster/results.js';
import type { Remark } from '../lessons/lesson.js';
import { num, pointText } from '../lessons/notation.js';
import type { Walk } from '../steps/walk.js';
import { MISPRINTS } from './misprints.js';
import { readNotes, type Notes } from './read-notes.js';
import { variantsOf, type Variant } from './variants.js';

export interface Finding {
  readonly agrees: boolean;
  readonly headline: string;
  readonly why: readonly Remark[];
  /** What gives the notes' values, if that is not the walk that shows. */
  readonly variant?: Variant;
  /** The row of the walk to look at. */
  readonly row?: number;
}

type Value = number | Point;

/** What notes may list of a walk, with the row that each value is from. */
interface Listing {
  readonly values: readonly (readonly [row: number, Value])[];
  /** How the listing departs from the Lab's table. */
  readonly manner?: string;
}

const isSame = (a: Value, b: Value | undefined): boolean =>
  typeof a === 'number' ? Math.abs(a - Number(b)) < 0.006 : typeof b === 'object' && samePoint(a, b);

const valueText = (value: Value): string => (typeof value === 'number' ? num(value) : pointText(value));

function listings(steps: readonly TraceStep[], notes: Notes, shape: Shape): Listing[] {
  if ('p' in notes) {
    const scaled = (by: number): Listing['values'] =>
      steps.flatMap(({ values }, row) => ('p' in values ? [[row, values.p * by] as const] : []));
    const halved = {
      values: scaled(0.5),
      manner: 'Your values are half of these, from d = Δy − Δx/2. Only the sign counts.',
    };
    return [{ values: scaled(1) }, ...(shape.kind === 'line' ? [halved] : [])];
  }
  const plotted: Listing = { values: [...steps.entries()] };
  const local: Listing = {
    values: steps.map(({ values: { x, y } }, row) => [row, { x, y }]),
    manner: 'Your pixels are counted from the centre.',
  };
  // Many tables leave out the starting pixel.
  return ('cx' in shape ? [plotted, local] : [plotted]).flatMap((each) => [
    each,
    { ...each, values: each.values.slice(1) },
  ]);
}

/** How many of the values, from the first, the listing has. */
function agreement(given: readonly Value[], { values }: Listing): number {
  const at = given.findIndex((value, index) => !isSame(value, values[index]?.[1]));
  return at < 0 ? given.length : at;
}

/** The midpoint and Bresenham circles, each with its two updates in the wrong branches. */
function swappedWalks(r: number): TraceStep[][] {
  const forms = [
    [1 - r, 2, 3, 5],
    [3 - 2 * r, 4, 6, 10],
  ];
  return forms.map(([first, factor, east, southEast]) => {
    const steps: TraceStep[] = [{ x: 0, y: r, values: { x: 0, y: r } }];
    for (let [x, y, p] = [0, r, first]; x < y; x++) {
      const next = p + (p < 0 ? factor * (x - y) + southEast : factor * x + east);
      if (p >= 0) y--;
      steps.push({ x: x + 1, y, values: { p, x: x + 1, y } });
      p = next;
    }
    return steps;
  });
}

/** Walks as notes misprint them, with the warning for each. */
function misprinted(shape: Shape, options: OptionValues, id: string): [readonly TraceStep[], string][] {
  if (shape.kind !== 'circle' && shape.kind !== 'ellipse') return [];
  const unsigned = trace({ ...shape, cx: Math.abs(shape.cx), cy: Math.abs(shape.cy) }, id, options);
  const swapped = shape.kind === 'circle' && Number.isInteger(shape.r) ? swappedWalks(shape.r) : [];
  return [
    [unsigned, MISPRINTS.centre],
    ...swapped.map((steps): [TraceStep[], string] => [steps, MISPRINTS.swapped]),
  ];
}

/** Finds what gives the pixels or p values that a student typed, or else the first row of `walk` that differs. */
export function matchNotes(typed: string, walk: Walk): Finding {
  const [shape, options] = [walk.shape, walk.options as OptionValues];
  const notes = readNotes(typed);
  if (!notes)
    return {
      agrees: false,
      headline: 'Type pixels, such as (1, 1) (2, 1), or p values, such as 3, 1, −1.',
      why: [],
    };
  const given: readonly Value[] = 'p' in notes ? notes.p : notes.pixels;
  const what = `${given.length} ${'p' in notes ? 'value' : 'pixel'}${given.length === 1 ? '' : 's'}`;
  // Notes often go on to the p after the last step, which no step uses.
  const fits = (listing: Listing): boolean => {
    const count = agreement(given, listing);
    return (
      count === given.length ||
      ('p' in notes && count > 1 && count === listing.values.length && count === given.length - 1)
    );
  };

  for (const [index, variant] of variantsOf(walk.algorithm, options).entries()) {
    const steps = trace(shape, variant.algorithm.id, variant.options);
    const listing = listings(steps, notes, shape).find(fits);
    if (!listing) continue;
    const why: Remark[] = listing.manner ? [[listing.manner]] : [];
    const left = listing.values.length - given.length;
    if (left === 1 && shape.kind === 'circle' && shape.r === 10 && steps.at(-1)?.values.y === 7)
      why.push([MISPRINTS.lastPixel]);
    else if (left > 0) why.push([`The walk has ${left} more after them.`]);
    return index === 0
      ? { agrees: true, headline: `This walk gives your ${what}.`, why }
      : {
          agrees: true,
          headline: `${variant.name} gives your ${what}. The Lab now shows that.`,
          why,
          variant,
        };
  }

  const own = listings(walk.steps, notes, shape).reduce((best, each) =>
    agreement(given, each) > agreement(given, best) ? each : best,
  );
  const at = agreement(given, own);
  const [row, value] = own.values[at] ?? [];
  const slip = misprinted(shape, options, walk.algorithm.id).find(([steps]) =>
    listings(steps, notes, shape).some(fits),
  );
  if (row === undefined) {
    const headline =
      at > 0
        ? `The walk ends after ${at} of your ${what}.`
        : `${walk.algorithm.name} has no p, and no method that has gives these.`;
    return { agrees: false, headline, why: slip ? [[slip[1]]] : [] };
  }
  const { remarks, decision } = walk.lesson.explain(row);
  const working = decision ? [decision.origin, ...('p' in notes ? [] : [decision.reason])] : remarks;
  const difference = `Number ${at + 1} differs: your notes have ${valueText(given[at])}, and this walk ${valueText(value)}.`;
  return {
    agrees: false,
    headline: slip ? `That is a known misprint. ${difference}` : difference,
    why: slip ? [[slip[1]], ...working] : working,
    row,
  };
}

/** Another variant that has walked as `walk` has up to `row`, and there gives this pixel or this p. */
export function variantGiving(guess: Value, row: number, walk: Walk): Variant | undefined {
  const isAlike = (a: TraceStep, b: TraceStep | undefined): boolean =>
    b !== undefined && samePoint(a, b) && (typeof guess !== 'number' || a.values.p === b.values.p);
  return variantsOf(walk.algorithm, walk.options as OptionValues).find(({ algorithm, options }) => {
    const steps = trace(walk.shape, algorithm.id, options);
    const given = typeof guess === 'number' ? steps[row]?.values.p : steps[row];
    return isSame(guess, given) && walk.steps.slice(0, row).every((step, at) => isAlike(step, steps[at]));
  });
}
