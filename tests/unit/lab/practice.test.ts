import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gentleLine, runStages, STAGES } from '../../../src/lab/steps/derivation.js';
import { judgeP, judgePixel, nextQuestion } from '../../../src/lab/steps/practice.js';
import { parseShape } from '../../../src/lab/state/shape-text.js';
import { Walk } from '../../../src/lab/steps/walk.js';
import { trace } from '../../../src/raster/results.js';

const line = new Walk(parseShape('line:9,18,14,22'), 'bresenham');

describe('practice', () => {
  it('says why a pixel is right, is the wrong candidate, or is no candidate', () => {
    expect(judgePixel(line, 3, { x: 12, y: 20 }).right).toBe(true);
    expect(judgePixel(line, 3, { x: 12, y: 21 })).toMatchObject({
      right: false,
      why: [[expect.stringContaining('falls short'), expect.stringContaining('−1 < 0')]],
    });
    expect(judgePixel(line, 3, { x: 14, y: 22 }).why[0][0]).toContain('E (12, 20) and NE (12, 21)');
  });

  it('knows a p that was updated by the other branch', () => {
    expect(judgeP(line, 3, ' −1').right).toBe(true);
    expect(judgeP(line, 3, '9')).toMatchObject({
      right: false,
      headline: expect.stringContaining('other branch'),
    });
    expect(judgeP(line, 3, '').headline).toContain('Type a number');
  });

  it('takes a fraction', () => {
    expect(
      judgeP(new Walk(parseShape('circle:0,0,10'), 'midpoint', { form: 'real' }), 1, '-35/4').right,
    ).toBe(true);
  });

  it('asks for every decision, and then ends', () => {
    expect([0, 4, 5].map((solved) => nextQuestion(line, solved))).toEqual([1, 5, undefined]);
  });
});

describe('from y = mx + b to Bresenham', () => {
  it('the pixels are Bresenham’s at every stage', () => {
    const coordinate = fc.integer({ min: -40, max: 40 });
    fc.assert(
      fc.property(coordinate, coordinate, coordinate, coordinate, (x0, y0, x1, y1) => {
        const gentle = gentleLine({ kind: 'line', x0, y0, x1, y1 });
        const expected = trace(gentle, 'bresenham').map(({ x, y }) => ({ x, y }));
        STAGES.forEach((_, stage) => expect(runStages(gentle, stage).pixels).toEqual(expected));
      }),
    );
  });

  it('the last stage holds the worked values of p', () => {
    const p = runStages({ kind: 'line', x0: 9, y0: 18, x1: 14, y1: 22 }, 3).columns.find(
      ({ label }) => label === 'p',
    );
    expect([0, 1, 2, 3, 4].map(p.cell)).toEqual([3, 1, -1, 7, 5]);
  });
});
