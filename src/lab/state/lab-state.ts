import { algorithmsFor } from '../../raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../../raster/curve/curve.js';
import type { OptionSpec, OptionValues } from '../../raster/option.js';
import type { GridView } from '../grid/grid-view.js';
import { idealOf, isClosed } from '../grid/ideal.js';
import type { Difficulty } from '../teaching/problems.js';
import { SAMPLES } from './presets.js';
import { parseShape } from './shape-text.js';

export const SECTIONS = ['algorithms', 'practice', 'derivation', 'topics', 'aliasing', 'displays'] as const;

/** All that the Lab shows. A link holds it. */
export interface LabState {
  readonly section: (typeof SECTIONS)[number];
  readonly shape: Shape;
  readonly algorithms: readonly string[];
  /** Width, fill and the algorithms' own. Algorithms that name the same option share its value. */
  readonly options: OptionValues;
  /** The algorithm whose steps show, and the one that the others are held against. By default, the first. */
  readonly traced?: string;
  readonly against?: string;
  /** The current row of the table. By default, the first that is worth explaining. */
  readonly row?: number;
  /** Whether the table lists the walk, or each pixel's mirror images. */
  readonly table: 'walk' | 'mirrors';
  readonly y: 'up' | 'down';
  readonly ideal: 'on' | 'off';
  /** Whether differing pixels are marked. */
  readonly marks: 'on' | 'off';
  /** By default, the whole shape. */
  readonly view?: GridView;
  /** What the grid of the steps shows. By default, the whole of a small shape, or else the current pixel's surroundings. */
  readonly near?: GridView;
  /** A region that has the page to itself. */
  readonly only: 'all' | 'compare' | 'steps';
  readonly text: 'normal' | 'large';
  /** What Practice asks for, and how many steps are answered. */
  readonly ask: 'pixel' | 'p';
  readonly solved: number;
  /** The id of a derivation or a short page. With none, the walk-through from y = mx + b shows. */
  readonly page: string;
  /** Of the walk-through, or the choice on a page, from 0. */
  readonly stage: number;
  /** The id of the topic, whose code loads only when it shows, and its points and settings as a link has them. */
  readonly topic: string;
  readonly exercise: Readonly<Record<string, string>>;
  /** Whether a topic asks for its steps instead of showing them. */
  readonly practise: 'on' | 'off';
  /** The seed that the shape or the exercise was made from, if it was. */
  readonly problem?: number;
  readonly difficulty: Difficulty;
  /** How many problems the open worksheet has. With 0 none is open. */
  readonly worksheet: number;
  /** With `off`, one part shows with no tabs and no set-up. */
  readonly tabs: 'on' | 'off';
  /** The two sets of demonstrations keep their own state, as text. */
  readonly aliasing: string;
  readonly displays: string;
}

export const startingAlgorithms = (shape: Shape): string[] => [
  algorithmKindOf(shape) === 'line' ? 'bresenham' : 'midpoint',
  'wu',
];

const sample = parseShape(SAMPLES[0].shape);

export const SAMPLE_STATE: LabState = {
  section: 'algorithms',
  shape: sample,
  algorithms: startingAlgorithms(sample),
  options: {},
  table: 'walk',
  y: 'up',
  ideal: 'on',
  marks: 'on',
  only: 'all',
  text: 'normal',
  ask: 'pixel',
  solved: 0,
  page: '',
  stage: 0,
  topic: '',
  exercise: {},
  practise: 'off',
  difficulty: 1,
  worksheet: 0,
  tabs: 'on',
  aliasing: '',
  displays: '',
};

export const MOST_PROBLEMS = 30;

const WIDTH: OptionSpec = {
  id: 'width',
  label: 'Width',
  type: 'number',
  initial: 1,
  min: 1,
  max: 64,
  integer: true,
};
const FILL: OptionSpec = { id: 'fill', label: 'Filled', type: 'flag', initial: false };

export const strokeOptions = (shape: Shape): OptionSpec[] => (isClosed(shape) ? [WIDTH, FILL] : [WIDTH]);

/** The options of the chosen algorithms, each once. */
export function ownOptions({ shape, algorithms }: Pick<LabState, 'shape' | 'algorithms'>): OptionSpec[] {
  const specs = algorithmsFor(algorithmKindOf(shape)).flatMap(({ id, options }) =>
    algorithms.includes(id) ? options : [],
  );
  return specs.filter((spec, index) => specs.findIndex(({ id }) => id === spec.id) === index);
}

/** The Lab keeps every pixel and step of every chosen algorithm. */
const MOST_PIXELS = 250_000;

/** Throws a RangeError if the shape has more pixels than the Lab shows. */
export function checkWorkload(shape: Shape, options: OptionValues): void {
  const { length, box, closed } = idealOf(shape);
  const pixels = Math.round(
    Math.max(length * Number(options.width ?? 1), closed && options.fill ? box.width * box.height : 0),
  );
  if (pixels <= MOST_PIXELS) return;
  throw new RangeError(
    `The Lab shows shapes of up to ${MOST_PIXELS.toLocaleString('en')} pixels, and this one has about ${pixels.toLocaleString('en')}`,
  );
}

/** The state with another shape. It keeps the algorithms and options that still apply, and starts the walk afresh. */
export function withShape(state: LabState, shape: Shape): LabState {
  const kind = algorithmKindOf(shape);
  const known = state.algorithms.filter((id) => algorithmsFor(kind).some((algorithm) => algorithm.id === id));
  const sameKind = kind === algorithmKindOf(state.shape);
  const algorithms = sameKind || known.length >= 2 ? known : startingAlgorithms(shape);
  const { width, fill } = state.options;
  const options = sameKind ? state.options : { width, fill };
  return {
    ...state,
    shape,
    algorithms,
    options: isClosed(shape) ? options : { ...options, fill: undefined },
    problem: undefined,
    row: undefined,
    solved: 0,
    view: undefined,
    near: undefined,
  };
}
