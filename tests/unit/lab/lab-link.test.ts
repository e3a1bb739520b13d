import { describe, expect, it } from 'vitest';
import { readLabQuery, writeLabQuery } from '../../../src/lab/state/lab-link.js';
import { LabModel } from '../../../src/lab/state/lab-model.js';
import { SAMPLE_STATE } from '../../../src/lab/state/lab-state.js';
import { PRESETS, SAMPLES } from '../../../src/lab/state/presets.js';
import { parseShape } from '../../../src/lab/state/shape-text.js';

describe('a link', () => {
  it('names a shape and its algorithms', () => {
    expect(readLabQuery('?lab&shape=line:-9,18,14.5,22&algorithms=dda,wu')).toMatchObject({
      state: { shape: { kind: 'line', x0: -9, y0: 18, x1: 14.5, y1: 22 }, algorithms: ['dda', 'wu'] },
      problems: [],
    });
  });

  it('that is bare opens the sample', () => {
    expect(readLabQuery('?lab')).toEqual({ state: SAMPLE_STATE, problems: [] });
  });

  it.each([
    '?lab&shape=line:9,18,14,22&algorithms=bresenham,wu',
    '?lab&shape=circle:0,-3,7.5&algorithms=polar,midpoint&width=3&fill=true&step=0.2&form=scaled&traced=midpoint&against=midpoint&row=4&table=mirrors&y=down&ideal=off&marks=off&view=1,2.5,30,20&near=0,7,8,8&only=steps&text=large',
    '?lab&shape=fit:0,0,5,9,12,0:1&algorithms=stochastic,supersample&samples=8&seed=7&section=practice&ask=p&solved=2&stage=3',
    '?lab&shape=polygon:0,0,5,9,12,0:nonzero&algorithms=dda&section=displays&aliasing=show:popping,at:0.5&displays=a%26b',
    '?lab&shape=samples:0,0,1,1:5,5,6,7&algorithms=wu',
  ])('is written as it was read: %s', (query) => {
    const { state, problems } = readLabQuery(query);
    expect(problems).toEqual([]);
    expect(writeLabQuery(state)).toBe(query);
  });

  it.each([
    ['shape=blob:1,2', /Unknown shape "blob". Known: line, circle/],
    ['shape=constructor:1', /Unknown shape/],
    ['shape=line:1,2,3', /needs 4 numbers \(line:x0,y0,x1,y1\), not 3/],
    ['shape=line:1,2,,4', /"" is not a number/],
    ['shape=circle:0,0,x&algorithms=polar', /"x" is not a number/],
    ['shape=circle:0,0,-1', /r must be a number from 0/],
    ['shape=bezier:0,0,1,1', /3 or 4/],
    ['shape=line:0,0,1,1:2', /":2" has no place/],
    ['shape=line:0,0,900000,1', /up to 250,000 pixels/],
    ['shape=circle:0,0,900&fill=true', /^In “fill”: .*up to 250,000 pixels/],
    ['algorithms=wu,nope', /Unknown line algorithm "nope". Known: .*bresenham/],
    ['width=0', /“width”: It must be a whole number from 1 to 64, not "0"/],
    ['row=-1', /“row”: It must be a whole number/],
    ['view=1,2', /“view”: It must be a centre and a size/],
    ['traced=dda', /one of bresenham, wu/],
  ])('says what is wrong with %s', (query, message) => {
    expect(readLabQuery(`?lab&${query}`).problems).toEqual([expect.stringMatching(message)]);
  });

  it('keeps the parts that are right', () => {
    const { state } = readLabQuery('?lab&shape=circle:1,2,3&algorithms=nope,polar&y=sideways');
    expect(state).toMatchObject({ shape: { r: 3 }, algorithms: ['polar'], y: 'up' });
  });

  it('holds every example and sample', () => {
    const queries = [
      ...Object.values(PRESETS)
        .flat()
        .map(({ query }) => query),
      ...SAMPLES.map(({ shape }) => `shape=${shape}`),
    ];
    expect(queries.flatMap((query) => readLabQuery(query).problems)).toEqual([]);
  });
});

describe('the Lab', () => {
  it('refuses a shape that it cannot show, and keeps the one it has', () => {
    const lab = new LabModel();
    lab.setShape({ kind: 'circle', cx: 0, cy: 0, r: -2 });
    expect(lab.refusal.value).toMatch(/r must be a number from 0/);
    expect(lab.shape.value).toBe(SAMPLE_STATE.shape);
  });

  it('drops algorithms and options that another kind of shape lacks', () => {
    const lab = new LabModel();
    lab.open('algorithms=slope-intercept,dda&axis=x&width=2');
    lab.setShape(parseShape('circle:0,0,5'));
    expect(writeLabQuery(lab.state.value)).toBe('?lab&shape=circle:0,0,5&algorithms=midpoint,wu&width=2');
  });
});
