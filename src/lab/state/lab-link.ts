import { algorithmsFor, findAlgorithm } from '../../raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../../raster/curve/curve.js';
import { optionProblem, type OptionSpec, type OptionValue } from '../../raster/option.js';
import { isGridView, type GridView } from '../grid/grid-view.js';
import { pages } from '../pages/pages.js';
import { inventedShape } from '../teaching/problems.js';
import {
  checkWorkload,
  MOST_PROBLEMS,
  ownOptions,
  SAMPLE_STATE,
  SECTIONS,
  startingAlgorithms,
  strokeOptions,
  type LabState,
} from './lab-state.js';
import { formatShape, parseNumbers, parseShape } from './shape-text.js';

type Reader = (text: string, state: LabState) => unknown;

function refuse(expected: string, text: string): never {
  throw new RangeError(`It must be ${expected}, not "${text}"`);
}

const oneOf =
  (...choices: readonly string[]): Reader =>
  (text) =>
    choices.includes(text) ? text : refuse(`one of ${choices.join(', ')}`, text);

const count: Reader = (text) => (/^\d{1,9}$/.test(text) ? Number(text) : refuse('a whole number', text));
const chosenAlgorithm: Reader = (text, state) => oneOf(...state.algorithms)(text, state);

function readView(text: string): GridView {
  const [x, y, width, height, ...spare] = parseNumbers(text);
  const view = { x, y, width, height };
  return spare.length === 0 && isGridView(view)
    ? view
    : refuse('a centre and a size: x,y,width,height', text);
}

/** The parameters that are fields of the state, and are left out of a link while they have their defaults. */
const FIELDS: Partial<Record<keyof LabState, Reader>> = {
  section: oneOf(...SECTIONS),
  traced: chosenAlgorithm,
  against: chosenAlgorithm,
  row: count,
  table: oneOf('walk', 'mirrors'),
  y: oneOf('up', 'down'),
  ideal: oneOf('on', 'off'),
  marks: oneOf('on', 'off'),
  view: readView,
  near: readView,
  only: oneOf('all', 'compare', 'steps'),
  text: oneOf('normal', 'large'),
  ask: oneOf('pixel', 'p'),
  solved: count,
  page: oneOf(...pages.map(({ id }) => id)),
  stage: count,
  practise: oneOf('on', 'off'),
  problem: count,
  difficulty: (text, state) => Number(oneOf('1', '2', '3')(text, state)),
  worksheet: (text, state) => Math.min(Number(count(text, state)), MOST_PROBLEMS),
  tabs: oneOf('on', 'off'),
  aliasing: (text) => text,
  displays: (text) => text,
};

function readOption(spec: OptionSpec, text: string): OptionValue {
  const flag = { '': true, true: true, false: false }[text];
  const value = spec.type === 'number' ? Number(text || NaN) : spec.type === 'flag' ? flag : text;
  const problem = optionProblem(spec, value);
  return problem ? refuse(problem, text) : (value as OptionValue);
}

/** Reads a link's query. A parameter that is wrong is named in `problems`, and its default stands in. */
export function readLabQuery(search: string): { state: LabState; problems: string[] } {
  const query = new URLSearchParams(search);
  // In a topic's link, whatever is not the Lab's own is the exercise's.
  const topic = query.get('topic');
  const isOwn = (name: string): boolean =>
    topic === null || ['lab', 'topic', ...Object.keys(FIELDS)].includes(name);
  const names = [...new Set(query.keys())].filter((name) => !isOwn(name));
  const exercise = Object.fromEntries(names.map((name) => [name, query.getAll(name).join(';')]));
  for (const name of names) query.delete(name);
  const problems: string[] = [];
  const attempt = <T>(name: string, text: string | null, read: (text: string) => T): T | undefined => {
    try {
      return text === null ? undefined : read(text);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      problems.push(`In “${name}”: ${error.message}.`);
    }
  };
  const readShape = (text: string): Shape => {
    const shape = parseShape(text);
    checkWorkload(shape, {});
    return shape;
  };

  const shape = attempt('shape', query.get('shape'), readShape) ?? SAMPLE_STATE.shape;
  const kind = algorithmKindOf(shape);
  // Algorithms and options that were meant for a shape we could not read are not at fault.
  const shapeProblems = problems.length;
  const listed =
    query
      .get('algorithms')
      ?.split(/[,\s]+/)
      .filter(Boolean) ?? [];
  const ids = listed.flatMap((text) =>
    text === 'all'
      ? [startingAlgorithms(shape)[0], ...algorithmsFor(kind).map(({ id }) => id)]
      : (attempt('algorithms', text, (id) => findAlgorithm(kind, id).id) ?? []),
  );
  const algorithms = ids.length > 0 ? [...new Set(ids)] : startingAlgorithms(shape);
  let state: LabState = { ...SAMPLE_STATE, shape, algorithms };

  for (const spec of [...strokeOptions(shape), ...ownOptions(state)]) {
    attempt(spec.id, query.get(spec.id), (text) => {
      const options = { ...state.options, [spec.id]: readOption(spec, text) };
      checkWorkload(shape, options);
      state = { ...state, options };
    });
  }
  for (const [name, read] of Object.entries(FIELDS)) {
    attempt(name, query.get(name), (text) => (state = { ...state, [name]: read(text, state) }));
  }
  if (topic !== null) state = { ...state, section: 'topics', topic, exercise };
  else if (state.problem !== undefined && !query.has('shape'))
    state = { ...state, shape: inventedShape('line', state.problem, state.difficulty) };
  if (shapeProblems > 0)
    return { state: { ...state, view: undefined, near: undefined }, problems: problems.slice(0, 1) };
  return { state, problems };
}

const viewText = ({ x, y, width, height }: GridView): string =>
  [x, y, width, height].map((value) => Number(value.toFixed(2))).join(',');

function shapePairs(state: LabState): [string, unknown][] {
  const pairs: [string, unknown][] = [
    ['shape', formatShape(state.shape)],
    ['algorithms', state.algorithms.join(',')],
  ];
  for (const { id, initial } of [...strokeOptions(state.shape), ...ownOptions(state)]) {
    if ((state.options[id] ?? initial) !== initial) pairs.push([id, state.options[id]]);
  }
  return pairs;
}

/** What `readLabQuery` reads, with its commas and colons left legible. */
export function writeLabQuery(given: LabState): string {
  const isTopic = given.section === 'topics';
  const pairs = isTopic
    ? Object.entries<unknown>({ topic: given.topic, ...given.exercise })
    : shapePairs(given);
  const state = isTopic
    ? { ...given, section: SAMPLE_STATE.section, traced: undefined, against: undefined }
    : given;
  for (const name of Object.keys(FIELDS) as (keyof LabState)[]) {
    const value = name === 'view' || name === 'near' ? state[name] && viewText(state[name]) : state[name];
    const isStale = FIELDS[name] === chosenAlgorithm && state.algorithms.indexOf(value as string) < 1;
    if (value !== SAMPLE_STATE[name] && !isStale) pairs.push([name, value]);
  }
  const encoded = (value: unknown): string =>
    encodeURIComponent(String(value)).replaceAll('%2C', ',').replaceAll('%3A', ':');
  return `?lab${pairs.map(([name, value]) => `&${encoded(name)}=${encoded(value)}`).join('')}`;
}
