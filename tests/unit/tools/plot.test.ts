import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFormula } from '../../../src/tools/plot/expression.js';
import { plotRuns, SAMPLE_PLOT } from '../../../src/tools/plot/plot.js';
import { ExpressionError } from '../../../src/tools/plot/tokens.js';

describe('an expression', () => {
  test.each([
    ['2x^2', 18],
    ['-x^2', -9],
    ['(-x)^2', 9],
    ['2^-1', 0.5],
    ['2^-x^0', 0.5],
    ['2^x^2', 512],
    ['1 - 2 - x', -4],
    ['12/x/2', 2],
    ['(x+1)(x-1)', 8],
    ['y = 2sin(π/6)', 1],
    ['x² − 1', 8],
    ['1e2 + 2e', 100 + 2 * Math.E],
    ['max(1, x) + log10(100) + LN(e)', 6],
    ['atan2(1, 1) * 4', Math.PI],
    ['mod(-1, x) + -1 % x', 4],
  ])('%s is %d at x = 3', (text, value) => {
    expect(parseFormula(text, 'x')(3)).toBeCloseTo(value, 12);
  });

  test.each([
    ['cos 3x', 5, 'needs brackets'],
    ['1 + sinx', 5, 'sin(x)'],
    ['2 * (x + 1', 5, 'never closed'],
    ['x)', 2, 'closes nothing'],
    ['x * / 2', 5, 'value is missing'],
    ['x +', 4, 'at the end'],
    ['', 1, 'at the end'],
    ['1,5x', 2, 'with a point'],
    ['min(x)', 6, 'takes 2'],
    ['x 2', 3, 'operator is missing'],
    ['y = t', 5, 'not known'],
    ['constructor(1)', 1, 'not known'],
    ['x["a"]', 2, 'no meaning'],
    ['group(x)', 1, 'not known'],
  ])('“%s” is refused at character %d', (text, position, hint) => {
    expect(() => parseFormula(text, 'x')).toThrow(`At character ${position}:`);
    expect(() => parseFormula(text, 'x')).toThrow(hint);
  });

  test('may have 1,000 characters, however they nest, and no more', () => {
    expect(parseFormula(`${'('.repeat(499)}-x${')'.repeat(499)}`, 'x')(3)).toBe(-3);
    expect(() => parseFormula('x'.padEnd(1001), 'x')).toThrow('1,000 characters; this one has 1,001');
  });

  test('of any tokens gives a number or says where it is wrong', () => {
    const token = fc.constantFrom(
      ...'x 2 . 1e999 e pi ( ) ( ) , + - * ^ ** ² sin min = ; _ π'.split(' '),
      ' ',
    );
    const property = fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
      let result;
      try {
        result = parseFormula(tokens.join(''), 'x')(3);
      } catch (error) {
        result = error;
      }
      return typeof result === 'number' || result instanceof ExpressionError;
    });
    fc.assert(property, { numRuns: 5000 });
  });
});

describe('a plot', () => {
  const box = { x: 0, y: 0, width: 101, height: 101 };
  const square = { xFrom: '-5', xTo: '5', yFrom: '-5', yTo: '5' };
  const graph = (f, ranges = square, axes = false) =>
    plotRuns({ ...SAMPLE_PLOT, ...ranges, f }, false, axes, box);
  const inUnits = ({ x, y }) => ({ x: x / 10 - 5, y: 5 - y / 10 });

  test.each([
    ['tan(x)', 3 + 2],
    ['1/x', 2],
    ['1/x^2', 2],
    ['floor(x + 0.5) / 2', 11],
    ['sqrt(x^2 - 1)', 2],
    ['cbrt(x)', 1],
    ['1000x', 1],
    ['abs(x)', 1],
  ])('of %s is in %d pieces', (f, count) => {
    expect(graph(f)).toHaveLength(count);
  });

  test('of tan(x) only ever rises: no bar joins its branches', () => {
    for (const run of graph('tan(x)'))
      run.slice(1).forEach((next, i) => expect(next.y).toBeLessThan(run[i].y));
  });

  test('reaches the edge of its domain', () => {
    const [run] = graph('sqrt(16 - x^2)');
    for (const end of [run[0], run.at(-1)].map(inUnits))
      expect(Math.hypot(Math.abs(end.x) - 4, end.y)).toBeLessThan(0.01);
  });

  test('of a parametric circle stays within 0.1 px of it', () => {
    const ranges = { hFrom: '-5', hTo: '5', gFrom: '-5', gTo: '5' };
    const [run, ...others] = plotRuns(
      { ...SAMPLE_PLOT, ...ranges, h: '4cos(t)', g: '4sin(t)' },
      true,
      false,
      box,
    );
    expect(others).toEqual([]);
    run.slice(1).forEach((b, i) => {
      expect(Math.abs(Math.hypot((run[i].x + b.x) / 2 - 50, (run[i].y + b.y) / 2 - 50) - 40)).toBeLessThan(
        0.1,
      );
    });
  });

  test('has y up, and axes through the origin', () => {
    const [line, ...axes] = graph('x', { xFrom: '-1', xTo: '4', yFrom: '-1', yTo: '4' }, true);
    expect([line[0], line.at(-1)]).toEqual([
      { x: 0, y: 100 },
      { x: 100, y: 0 },
    ]);
    expect(axes).toEqual([
      [
        { x: 0, y: 80 },
        { x: 100, y: 80 },
      ],
      [
        { x: 20, y: 0 },
        { x: 20, y: 100 },
      ],
    ]);
  });

  test('with no y range fills the picture', () => {
    const ys = graph('1000 + sin(x)', { xFrom: '0', xTo: '7' })
      .flat()
      .map(({ y }) => y);
    expect(Math.min(...ys)).toBeCloseTo(3.7, 0);
    expect(Math.max(...ys)).toBeCloseTo(96.3, 0);
  });

  test('that oscillates without end is drawn, or refused if it would be all ink', () => {
    expect(graph('4sin(1/x)').flat().length).toBeGreaterThan(50);
    expect(() => graph('4sin(1e9x)')).toThrow('swings too fast');
  });

  test('says what is wrong with its ranges', () => {
    expect(() => graph('x', { xFrom: '1', xTo: '1' })).toThrow('must end above');
    expect(() => graph('x', { xTo: '1/0' })).toThrow('not a finite number');
    expect(() => graph('sqrt(-1)')).toThrow('No part of the curve');
  });
});
