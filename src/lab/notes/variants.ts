import type { Algorithm } from '../../raster/algorithm.js';
import { algorithmsFor } from '../../raster/catalogue.js';
import type { OptionValues } from '../../raster/option.js';

/** One way in which a course may teach a shape. */
export interface Variant {
  readonly algorithm: Algorithm;
  readonly options: OptionValues;
  /** Such as “Bresenham (Start from: The first point)”. */
  readonly name: string;
}

const TAUGHT = [
  'bresenham',
  'midpoint',
  'bresenham-updated',
  'dda',
  'slope-intercept',
  'four-connected',
  'cartesian',
  'polar',
];

function everyChoice(
  algorithm: Algorithm,
  options: OptionValues,
): { options: OptionValues; changes: string[] }[] {
  let ways = [{ options, changes: [] as string[] }];
  for (const spec of algorithm.options) {
    if (spec.type !== 'choice') continue;
    const now = options[spec.id] ?? spec.initial;
    ways = ways.flatMap((way) =>
      spec.choices.map(({ value, label }) =>
        value === now
          ? way
          : {
              options: { ...way.options, [spec.id]: value },
              changes: [...way.changes, `${spec.label}: ${label}`],
            },
      ),
    );
  }
  return ways.sort((a, b) => a.changes.length - b.changes.length);
}

/** The algorithm as it is set, then under its other conventions, then the other algorithms that courses teach. */
export function variantsOf(algorithm: Algorithm, options: OptionValues): Variant[] {
  const others = TAUGHT.flatMap((id) =>
    algorithmsFor(algorithm.kind).filter((other) => other.id === id && other !== algorithm),
  );
  return [algorithm, ...others].flatMap((each) =>
    everyChoice(each, options).map(({ options, changes }) => ({
      algorithm: each,
      options,
      name: changes.length > 0 ? `${each.name} (${changes.join('; ')})` : each.name,
    })),
  );
}
