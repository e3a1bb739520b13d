import { describe, expect, it } from 'vitest';
import { FLOOR_WINDOW, isLight, sampleFloor } from '../../../src/lab/aliasing/checkerboard.js';
import { discsAt, sampleDiscs } from '../../../src/lab/aliasing/drifting-discs.js';
import { atResolution, bufferBytes, specimens, vectorBytes } from '../../../src/lab/aliasing/resolution.js';
import { brightnessAt, lineAt } from '../../../src/lab/aliasing/turning-line.js';
import { coverageIn, totalInk } from '../../../src/lab/grid/coverage-window.js';
import { dimmed } from '../../../src/lab/demo/light.js';
import { formatSettings, parseSettings } from '../../../src/lab/demo/settings.js';
import { formatColor, WHITE } from '../../../src/pixels/color.js';

describe('a turning line', () => {
  it.each([0, 20, 45, 70, 90])(
    'at %i° is as bright as the cosine by Bresenham and Wu, and 1 by area',
    (degrees) => {
      const cosine = Math.cos((Math.min(degrees, 90 - degrees) * Math.PI) / 180);
      expect(brightnessAt('bresenham', degrees)).toBeCloseTo(cosine, 2);
      expect(brightnessAt('wu', degrees)).toBeCloseTo(cosine, 2);
      expect(brightnessAt('area-box', degrees)).toBeCloseTo(1, 2);
    },
  );

  it('switches whole pixels by Bresenham, and only eases them by area', () => {
    const window = { x: -20, y: -8, width: 41, height: 17 };
    const greatestJump = (id) => {
      const [a, b] = [5, 5.4].map((degrees) => coverageIn(window, lineAt(degrees), id).levels);
      return Math.max(...a.map((level, index) => Math.abs(level - b[index])));
    };
    expect(greatestJump('bresenham')).toBe(255);
    expect(greatestJump('area-box')).toBeLessThan(40);
  });
});

describe('the drifting discs', () => {
  const trip = Array.from({ length: 40 }, (_, step) => discsAt(step / 40));

  it('pop in and out under point sampling', () => {
    const smallest = trip.map((discs) => sampleDiscs(discs, 'supersample', { samples: 1 }).ink[0]);
    expect(smallest).toContain(0);
    expect(smallest).toContain(1);
  });

  it('keep their area under area sampling', () => {
    for (const discs of trip) {
      sampleDiscs(discs, 'area-box').ink.forEach((ink, index) =>
        expect(Math.abs(ink / (Math.PI * discs[index].r ** 2) - 1)).toBeLessThan(0.05),
      );
    }
  });
});

describe('the checkerboard', () => {
  const { width } = FLOOR_WINDOW;
  /** The root mean square distance from mid-grey in the farthest rows, where a pixel spans many squares. */
  const falsePattern = ({ levels }) =>
    Math.sqrt(
      levels.subarray(0, 4 * width).reduce((sum, level) => sum + (level / 255 - 0.5) ** 2, 0) / (4 * width),
    );

  it('under point sampling shows just what lies at each centre', () => {
    const { levels } = sampleFloor('supersample', 1, Math.SQRT1_2);
    expect(
      levels.every(
        (level, at) => level === 255 * Number(isLight(at % width, Math.floor(at / width), Math.SQRT1_2)),
      ),
    ).toBe(true);
  });

  it('nears grey in the distance as samples are added', () => {
    expect(falsePattern(sampleFloor('supersample', 1, 0))).toBe(0.5);
    expect(falsePattern(sampleFloor('supersample', 4, 0))).toBeLessThan(0.2);
    expect(falsePattern(sampleFloor('stochastic', 4, 0))).toBeLessThan(0.2);
  });
});

describe('resolution', () => {
  it('costs the textbook’s bytes', () => {
    expect(bufferBytes({ width: 1024, height: 1024 }, 24)).toBe(3 * 2 ** 20);
    expect(bufferBytes({ width: 16, height: 16 }, 1)).toBe(32);
    expect(vectorBytes(specimens.circle)).toBe(17);
  });

  it.each([1, 2, 4])('at %i× shows a ring of the same area', (factor) => {
    const ring = Math.PI * (7 ** 2 - 6 ** 2);
    expect(totalInk(atResolution(specimens.circle, factor, 8)) / factor ** 2 / ring).toBeCloseTo(1, 1);
  });

  it('has only the greys that its bits can hold', () => {
    const greys = (bits) => new Set(atResolution(specimens.circle, 2, bits).levels);
    expect([greys(1), greys(2)]).toEqual([new Set([0, 255]), new Set([0, 85, 170, 255])]);
  });
});

it('half of white’s light is sRGB 188', () => {
  expect(formatColor(dimmed(WHITE, 0.5))).toBe('#bcbcbc');
});

describe('a demo’s settings', () => {
  const specs = [
    { id: 'n', type: 'number', initial: 3, min: 0, max: 9, integer: true },
    { id: 'lit', type: 'flag', initial: true },
    { id: 'by', type: 'choice', initial: 'a', choices: [{ value: 'a' }, { value: 'b' }] },
  ];
  const repaired = (text) => formatSettings(specs, parseSettings(specs, text));

  it('are written without their defaults, and read back', () => {
    expect(parseSettings(specs, 'n:0,lit:off')).toEqual({ n: 0, lit: false, by: 'a' });
    expect(repaired('by:b,n:3,lit:off')).toBe('lit:off,by:b');
  });

  it.each(['n:10', 'n:1.5', 'n:', 'n', 'lit:maybe', 'other:1', ':::,,'])(
    'drop %s and keep the rest',
    (bad) => {
      expect(repaired(`${bad},by:b`)).toBe('by:b');
    },
  );
});
