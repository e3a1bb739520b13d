import { expect, test } from 'vitest';
import { readLabQuery, writeLabQuery } from '../../../src/lab/state/lab-link.js';
import { formatShape } from '../../../src/lab/state/shape-text.js';
import { stepTable } from '../../../src/lab/steps/step-table.js';
import { toLatex } from '../../../src/lab/tables/latex.js';
import { inventedShape } from '../../../src/lab/teaching/problems.js';
import { worksheetOf } from '../../../src/lab/teaching/worksheet.js';
import { faultIn } from '../../../src/lab/topics/answers.js';
import { solveExercise } from '../../../src/lab/topics/exercise.js';
import { workedExercise } from '../../../src/lab/topics/topic-model.js';
import { tableOf, topics } from '../../../src/lab/topics/topics.js';
import { catalogue } from '../../../src/raster/catalogue.js';

const stateOf = (query) => readLabQuery(query).state;

test('a topic’s link opens its sample, and holds an exercise that was changed', () => {
  expect(workedExercise(stateOf('?lab&topic=clip-line')).solution.result).toEqual([
    { x: 7.8, y: 8 },
    { x: 10, y: 5.25 },
  ]);
  const link = '?lab&topic=transform&points=1,2&do=translate:1,0%3Bscale:2,3&row=1';
  expect(writeLabQuery(stateOf(link))).toBe(link);
  for (const query of [link, '?lab&topic=transform&points=1,2&do=translate:1,0&do=scale:2,3'])
    expect(workedExercise(stateOf(query)).solution.result).toEqual([{ x: 4, y: 6 }]);
});

test.each([
  ['topic=spin', 'Unknown topic "spin"'],
  ['topic=clip-line&window=5,5,1,1', 'window is empty'],
  ['topic=triangle&points=1,2,3', 'an x and a y each'],
])('%s names its fault, and a sample stands in', (query, fault) => {
  const { problem, solution } = workedExercise(stateOf(query));
  expect([problem, solution.steps.length > 0]).toEqual([expect.stringContaining(fault), true]);
});

test('a seed gives the same problem every time, and other seeds give others', () => {
  const shapes = (difficulty) =>
    [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => stateOf(`problem=${seed}&difficulty=${difficulty}`).shape);
  expect(shapes(1)).toEqual(shapes(1));
  expect(new Set(shapes(1).map(formatShape)).size).toBe(8);
  expect(shapes(1).every(({ x0, y0, x1, y1 }) => y1 > y0 && x1 - x0 > y1 - y0)).toBe(true);
  expect(shapes(3).every(({ x0, y0, x1, y1 }) => x1 < x0 || y1 < y0)).toBe(true);
});

test('the problems of a worksheet are those that its seeds give in the Lab, by the chosen method', () => {
  const { problems } = worksheetOf(
    stateOf('topic=clip-line&algorithm=liang-barsky&problem=7&worksheet=3'),
    catalogue[0],
  );
  const third = workedExercise(stateOf('topic=clip-line&algorithm=liang-barsky&problem=9'));
  expect(problems).toHaveLength(3);
  expect([problems[2].answer.text, problems[2].table.columns[1].id]).toEqual([third.solution.summary, 'p']);
});

test.each([
  ['(7.8, 8)', [{ x: 7.8, y: 8 }], undefined],
  ['39/5 8', [{ x: 7.8, y: 8 }], undefined],
  ['−0.33', -1 / 3, undefined],
  ['0', 1e-17, undefined],
  ['0.33', -1 / 3, 'It is not 0.33. Check the sign.'],
  ['1000, 0100', '1000 0010', 'Number 2 is not 0100.'],
  ['3', [3, 4], 'The answer has 2 numbers, and yours has 1.'],
])('the answer %s to %j has the fault %s', (typed, answer, fault) => {
  expect(faultIn(typed, { prompt: '', answer })).toBe(fault);
});

test('a table is written as LaTeX, with its signs in maths and its specials escaped', () => {
  const table = {
    columns: [
      { id: 'p', label: 'pₖ₊₁' },
      { id: 'n', label: '50 % & Δx' },
    ],
    rows: [
      [-3, { x: 1, y: 2 }],
      ['[a_b]', undefined],
    ],
  };
  expect(toLatex(table).split('\n')).toEqual([
    '\\begin{tabular}{rr}',
    'p$_{k+1}$ & 50 \\% \\& $\\Delta$x \\\\',
    '\\hline',
    '$-3$ & $(1, 2)$ \\\\',
    '{[}a\\_b] &  \\\\',
    '\\end{tabular}',
    '',
  ]);
});

test('no table of the Lab leaves a character that plain LaTeX cannot set', () => {
  const tables = [
    ...topics.map((topic) => tableOf(solveExercise(topic, topic.sample))),
    ...catalogue.map(({ id, kind }) => stepTable(inventedShape(kind, 1, 1), id)),
  ];
  expect([
    ...new Set(
      tables
        .map(toLatex)
        .join('')
        .match(/[^\n -~]/gu),
    ),
  ]).toEqual([]);
});
