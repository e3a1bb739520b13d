import { describe, expect, it } from 'vitest';
import { parseShape } from '../../../src/lab/state/shape-text.js';
import { Walk } from '../../../src/lab/steps/walk.js';
import { algorithmsFor } from '../../../src/raster/catalogue.js';
import { algorithmKindOf } from '../../../src/raster/curve/curve.js';
import { rasterize } from '../../../src/raster/results.js';

const SHAPES =
  `line:9,18,14,22 line:3,-2,-8,4 line:-1,9,2,-4 line:5,5,-3,-12 line:0,0,7,0 line:2,0,2,5 line:0,0,4,4
  line:3,3,3,3 line:0.25,0.5,9.75,3.25 circle:0,0,10 circle:-4,3,7 circle:7.5,7.5,7.5 circle:0,0,0 circle:0,0,1
  circle:0.5,0.5,0.5 circle:0.3,0,4.3 ellipse:0,0,8,6 ellipse:1,2,3,11 ellipse:0,0,20,1 ellipse:0.5,0,5.5,3
  ellipse:0,0,0,4 ellipse:0,0,4,0 ellipse:0,0,1,30 bezier:1,2,8,18,18,-4,26,12 polygon:2,1,20,4,15,14`.split(
    /\s+/,
  );

/** Each algorithm on each shape, with each choice of each of its options. */
const cases = SHAPES.flatMap((text) => {
  const shape = parseShape(text);
  return algorithmsFor(algorithmKindOf(shape)).flatMap(({ id, options }) => {
    const variants = options.reduce(
      (sets, spec) =>
        spec.type === 'choice'
          ? sets.flatMap((set) => spec.choices.map(({ value }) => ({ ...set, [spec.id]: value })))
          : sets,
      [{}],
    );
    return variants.map((set) => ({
      name: `${text} ${id} ${JSON.stringify(set)}`,
      shape,
      walk: new Walk(shape, id, set),
      pixels: rasterize(shape, id, set),
    }));
  });
});

/** Works out printed arithmetic as a reader would. Undefined if it has letters in it. */
function evaluate(text: string): number | undefined {
  const code = text
    .replaceAll('−', '-')
    .replaceAll('·', '*')
    .replaceAll('²', '**2')
    .replaceAll('√', 'Math.sqrt')
    .replaceAll('round', 'Math.round');
  return /^[\d\s.+\-*/()]+$/.test(code.replace(/Math\.\w+/g, ''))
    ? new Function(`return ${code}`)()
    : undefined;
}

const eachRow = (walk: Walk) => walk.steps.map((_, row) => ({ row, ...walk.lesson.explain(row) }));

describe('every lesson', () => {
  it('prints only equations that hold', () => {
    let checked = 0;
    for (const { name, walk } of cases) {
      for (const [prose, sum = ''] of eachRow(walk).flatMap(({ remarks }) => remarks)) {
        expect(prose + sum + walk.lesson.given, name).not.toMatch(/NaN|undefined|Infinity/);
        const values = sum
          .split(' = ')
          .map(evaluate)
          .filter((value) => value !== undefined);
        for (const value of values.slice(1)) {
          expect(value, `${name}: ${sum}`).toBeCloseTo(values[0], 2);
          checked += 1;
        }
      }
    }
    expect(checked).toBeGreaterThan(1000);
  });

  it('arrives by its arithmetic at the p that the algorithm used', () => {
    for (const { name, walk } of cases) {
      for (const { row, decision } of eachRow(walk)) {
        if (!decision) continue;
        expect(evaluate(decision.origin[1].split(' = ').at(-1)), `${name}, row ${row}`).toBeCloseTo(
          walk.steps[row].values.p,
          3,
        );
      }
    }
  });

  it('points at lines that its pseudocode has', () => {
    for (const { name, walk } of cases.filter(({ walk }) => walk.lesson.code.length > 0)) {
      for (const { lines } of eachRow(walk))
        expect(Math.max(...lines), name).toBeLessThan(walk.lesson.code.length);
    }
  });

  it('ties every pixel of a hard-edged shape to a row, mirrors included', () => {
    for (const { name, walk, pixels } of cases.filter(({ walk }) => !walk.algorithm.antialiased)) {
      expect(
        pixels.filter((pixel) => walk.rowAt(pixel) === undefined),
        name,
      ).toEqual([]);
    }
  });
});

describe('a step', () => {
  it('shows its two candidates, the midpoint and the arithmetic', () => {
    const { remarks, marks } = new Walk(parseShape('line:9,18,14,22'), 'bresenham').lesson.explain(3);
    expect(remarks.map(([, sum]) => sum)).toEqual([
      'p₂ = −1 < 0, so E: (12, 20)',
      'p₃ = p₂ + 2Δy = −1 + 8 = 7',
    ]);
    expect(marks).toContainEqual({ role: 'candidate', at: { x: 12, y: 21 }, label: 'NE' });
    expect(marks).toContainEqual({ role: 'midpoint', at: { x: 12, y: 20.5 } });
  });

  it('of a circle inks eight pixels at once', () => {
    const shape = parseShape('circle:0,0,10');
    const walk = new Walk(shape, 'midpoint');
    const pixels = rasterize(shape, 'midpoint');
    expect([0, 1, 2, 7].map((row) => walk.inkedBy(row, pixels).length)).toEqual([4, 12, 20, 56]);
  });

  it('of parallel Bresenham advances every partition', () => {
    const shape = parseShape('line:0,0,23,9');
    const walk = new Walk(shape, 'parallel-bresenham');
    const columns = walk.inkedBy(1, rasterize(shape, 'parallel-bresenham')).map(({ x }) => x);
    expect(columns.sort((a, b) => a - b)).toEqual([0, 1, 6, 7, 12, 13, 18, 19]);
    expect(walk.beatCount).toBe(6);
    expect(walk.steps[walk.rowOn(2, 13)].x).toBe(14);
  });
});
