// What trace and compare share: a shape, its stroke, and the algorithms' own options.
import { parseNumbers, parseShape } from '../lab/state/shape-text.js';
import type { Rect } from '../pixels/rect.js';
import type { Algorithm } from '../raster/algorithm.js';
import { algorithmsFor, catalogue } from '../raster/catalogue.js';
import type { Shape } from '../raster/curve/curve.js';
import { optionProblem, type OptionSpec } from '../raster/option.js';
import { scanConvert, type Options } from '../raster/scan-convert.js';
import { parseFlags, type Arguments } from './flags.js';

const ownOptions = catalogue.flatMap(({ options }) => options);
const ownIds = [...new Set(ownOptions.map(({ id }) => id))];

/** The algorithm that a textbook teaches first. */
export const standardId = (kind: Algorithm['kind']): string => (kind === 'line' ? 'bresenham' : 'midpoint');

export interface ShapeRequest extends Pick<Arguments, 'flags'> {
  readonly shape: Shape;
}

/** `valued` and `switches` are the subcommand's own flags. */
export function parseRequest(
  words: readonly string[],
  valued: readonly string[],
  switches: readonly string[] = [],
): ShapeRequest {
  const { positional, flags } = parseFlags(
    words,
    [...valued, 'width', 'clip', ...ownIds],
    [...switches, 'fill'],
  );
  const [kind, ...numbers] = positional;
  if (kind === undefined)
    throw new Error('name a shape: line X0,Y0 X1,Y1, circle X,Y R or ellipse X,Y RX,RY');
  return { shape: parseShape(numbers.length > 0 ? `${kind}:${numbers.join(',')}` : kind), flags };
}

export function numberFlag(flags: ShapeRequest['flags'], name: string): number | undefined {
  const text = flags.get(name);
  if (text !== undefined && !Number.isFinite(Number(text)))
    throw new Error(`--${name} must be a number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

function parseClip(text: string): Rect {
  const numbers = parseNumbers(text);
  const [x, y, width, height] = numbers;
  if (numbers.length !== 4 || !numbers.every(Number.isInteger) || width < 1 || height < 1)
    throw new Error(`--clip must be X,Y,WIDTH,HEIGHT in whole pixels, not "${text}"`);
  return { x, y, width, height };
}

/** Throws on an algorithm's option that none of `algorithms` has. */
export function optionsFrom({ flags }: ShapeRequest, algorithms: readonly Algorithm[]): Options {
  const own = ownIds
    .filter((id) => flags.has(id))
    .map((id) => {
      const spec = algorithms.flatMap(({ options }) => options).find((option) => option.id === id);
      if (spec) return [id, spec.type === 'number' ? numberFlag(flags, id) : flags.get(id)];
      const takers = catalogue.filter(({ options }) => options.some((option) => option.id === id));
      throw new Error(
        `--${id} is only for ${takers.map((taker) => `the ${taker.id} ${taker.kind}`).join(', ')}`,
      );
    });
  const clip = flags.get('clip');
  return {
    ...Object.fromEntries(own),
    width: numberFlag(flags, 'width'),
    fill: flags.has('fill'),
    clip: clip === undefined ? undefined : parseClip(clip),
  };
}

const MOST_RESULTS = 1_000_000;

/** Throws as soon as the pixels or steps pass what is sensible to hold in memory. */
export function checkCount(what: 'pixels' | 'steps', shape: Shape, id: string, options: Options): void {
  let count = 0;
  const add = (kind: typeof what, more: number): void => {
    if (kind === what && (count += more) > MOST_RESULTS)
      throw new RangeError(
        `${id} would give more than ${MOST_RESULTS.toLocaleString('en')} ${what}. Use a smaller shape, or --clip`,
      );
  };
  const sink = {
    pixel: () => add('pixels', 1),
    span: (left: number, right: number) => add('pixels', right - left + 1),
  };
  scanConvert(shape, id, options, sink, what === 'steps' ? () => add('steps', 1) : undefined);
}

function wrapped(label: string, words: readonly string[]): string {
  const lines = words.join(', ').match(/\S.{0,66}(?=\s|$)/g) ?? [];
  return `  ${label.padEnd(9)}${lines.join(`\n${' '.repeat(11)}`)}`;
}

function optionHelp(id: string): string {
  const taking = catalogue.filter(({ options }) => options.some((option) => option.id === id));
  const uses = taking.map(({ id: taker, options }) => {
    const spec = options.find((option) => option.id === id) as OptionSpec;
    return `${taker}: ${optionProblem(spec, undefined)}${spec.initial === undefined ? '' : ` (${spec.initial})`}`;
  });
  return `  ${`--${id}`.padEnd(14)}${[...new Set(uses)].join(`\n${' '.repeat(16)}`)}`;
}

/** Ends the help of both subcommands. */
export const SHAPE_HELP = `  --width W           the stroke's width (1)
  --fill              fill a closed shape
  --clip X,Y,W,H      only the pixels in this rectangle

Shapes, whose numbers may be negative or fractional:
  line X0,Y0 X1,Y1    circle X,Y R    ellipse X,Y RX,RY
  rectangle X0,Y0 X1,Y1, or bezier, spline, polyline or polygon X,Y X,Y ...,
  all drawn by the line algorithms

Algorithms:
${(['line', 'circle', 'ellipse'] as const)
  .map((kind) =>
    wrapped(
      kind,
      algorithmsFor(kind).map(({ id }) => id),
    ),
  )
  .join('\n')}

Their own options, with defaults in brackets:
${ownIds.map(optionHelp).join('\n')}`;
