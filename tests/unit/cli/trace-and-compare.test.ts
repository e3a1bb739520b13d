import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { subcommand as compare } from '../../../src/cli/compare.js';
import { subcommand as trace } from '../../../src/cli/trace.js';
import { catalogue } from '../../../src/raster/catalogue.js';

function printed(subcommand, line, ...more) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    subcommand.run([...line.split(' ').filter(Boolean), ...more]);
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

const json = (subcommand, line) => JSON.parse(printed(subcommand, `${line} --format json`));
const decisions = (line) =>
  json(trace, line)
    .slice(1)
    .map(({ values }) => values.p);

describe('jaggies trace', () => {
  it('gives the worked tables as JSON', () => {
    expect(decisions('line 9,18 14,22 --algorithm bresenham')).toEqual([3, 1, -1, 7, 5]);
    expect(decisions('circle 0,0 10 --algorithm=bresenham')).toEqual([-17, -11, -1, 13, -5, 17, 11]);
    expect(decisions('ellipse 0,0 8,6')).toEqual([-332, -224, -44, 208, -108, 288, 244, -23, 361, 297]);
  });

  it('takes negative coordinates, before or after the options', () => {
    expect(json(trace, 'line -9,-18 -4,-14').at(-1)).toMatchObject({ x: -4, y: -14, values: { p: 5 } });
    expect(json(trace, '--algorithm midpoint circle -4,-4 10').at(-1)).toMatchObject({ x: 3, y: 3 });
  });

  it('passes on an algorithm’s own option', () => {
    expect(decisions('circle 0,0 10 --form real')[0]).toBe(-8.75);
  });

  it('lines up a table, and writes CSV', () => {
    const lines = printed(trace, 'line 9,18 14,22').trimEnd().split('\n');
    expect(lines.filter((line) => line.includes('(12, 20)'))).toEqual([expect.stringMatching(/\s[-−]1\b/)]);
    expect(new Set(lines.slice(1).map((line) => line.indexOf(')'))).size).toBe(1);
    expect(printed(trace, 'line 9,18 14,22 --format csv')).toMatch(/\b12,20\b/);
  });

  it('traces every algorithm of the catalogue, and lists each in its help', () => {
    const shapes = { line: 'line -2,1 6,4', circle: 'circle 0,0 4', ellipse: 'ellipse 0,0 5,3' };
    for (const { id, kind } of catalogue) {
      expect(printed(trace, `${shapes[kind]} --algorithm ${id}`).split('\n').length, id).toBeGreaterThan(3);
      expect(trace.help).toContain(id);
    }
  });

  it.each([
    ['', /name a shape/],
    ['blob 1,2', /Unknown shape "blob"/],
    ['line 0,0 5', /needs 4 numbers/],
    ['line 0,0 5,x', /"x" is not a number/],
    ['circle 0,0 -3', /^r must be/],
    ['line 0,0 5,5 --algorithm nope', /Unknown line algorithm "nope". Known: .*bresenham/],
    ['line 0,0 5,5 --algorithm', /--algorithm needs a value/],
    ['line 0,0 5,5 --format xml', /Known: table, csv, markdown, latex, json/],
    ['line 0,0 5,5 --colour red', /unknown option "--colour"/],
    ['line 0,0 5,5 --width wide', /--width must be a number/],
    ['line 0,0 5,5 --width 0', /width must be a number from 1/],
    ['line 0,0 5,5 --clip 0,0,4', /--clip must be/],
    ['line 0,0 5,5 --partitions 2', /only for the parallel-bresenham line/],
    ['circle 0,0 5 --form odd', /form must be one of/],
    ['line -1000000,0 1000000,5 --algorithm dda', /more than 1,000,000 steps/],
  ])('refuses "%s" and says why', (line, message) => {
    expect(() => printed(trace, line)).toThrow(message);
  });
});

describe('jaggies compare', () => {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'jaggies-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('counts pixels and differences', () => {
    expect(json(compare, 'line 9,18 14,22 --algorithms bresenham,midpoint,wu')).toMatchObject([
      { algorithm: 'bresenham', count: 6, differing: 0, gaps: 0 },
      { algorithm: 'midpoint', count: 6, differing: 0 },
      { algorithm: 'wu', count: 10, differing: 8 },
    ]);
  });

  it('applies the width, the fill and the clip', () => {
    expect(json(compare, 'line 0,0 20,0 --algorithms wu --width 3')[0].count).toBe(63);
    expect(json(compare, 'circle 0,0 100 --algorithms midpoint --fill --clip -2,-2,5,4')[0].count).toBe(20);
  });

  it('writes a PNG that another decoder reads, with the line’s pixels in it', () => {
    printed(
      compare,
      'line -10,-3 10,4 --algorithms bresenham --scale 30 --no-ideal --out',
      join(folder, 'a.png'),
    );
    const { data, channels } = decode(readFileSync(join(folder, 'a.png')));
    const black = data.filter((value, index) => index % channels === 0 && value === 0).length;
    // Each of the 21 cells is 29 × 29 inside its rules, and the captions add a little.
    expect(black).toBeGreaterThan(21 * 29 * 29);
    expect(black).toBeLessThan(25 * 29 * 29);
    expect(readdirSync(folder)).toEqual(['a.png']);
  });

  it('leaves an old file as it was, and no new one, when it fails', () => {
    writeFileSync(join(folder, 'old.png'), 'old');
    mkdirSync(join(folder, 'folder.png'));
    const attempt = (line, name) => () =>
      printed(compare, `${line} --algorithms wu --out`, join(folder, name));
    expect(attempt('circle 0,0 90000', 'old.png')).toThrow(/past the limit/);
    expect(attempt('line 0,0 5,5 --width -9', 'old.png')).toThrow(/width must be/);
    expect(attempt('line 0,0 5,5 --scale 0', 'old.png')).toThrow(/scale must be/);
    expect(attempt('line 0,0 5,5', 'new.jpg')).toThrow(/must name a .png/);
    expect(attempt('line 0,0 5,5', 'folder.png')).toThrow(/cannot write/);
    expect(attempt('line 0,0 5,5', 'missing/new.png')).toThrow(/cannot write .*no such file/);
    expect(readdirSync(folder).sort()).toEqual(['folder.png', 'old.png']);
    expect(readFileSync(join(folder, 'old.png'), 'utf8')).toBe('old');
  });
});
