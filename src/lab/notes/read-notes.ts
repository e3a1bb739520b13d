import type { Point } from '../../pixels/rect.js';

const NUMBER = String.raw`-?\s?(?:\d+\.?\d*|\.\d+)(?:\/-?\d+\.?\d*)?`;

/** The numbers in a text, whatever stands between them. A fraction is one number. */
export const numbersIn = (text: string): number[] =>
  (text.replace(/[−–]/g, '-').match(new RegExp(NUMBER, 'g')) ?? []).map((written) => {
    const [top, bottom = 1] = written.replace(/\s/, '').split('/').map(Number);
    return top / bottom;
  });

export type Notes = { readonly pixels: readonly Point[] } | { readonly p: readonly number[] };

const inPairs = (numbers: readonly number[]): Point[] =>
  numbers.flatMap((x, at) => (at % 2 === 0 ? { x, y: numbers[at + 1] } : []));

/**
 * Reads pixels, in brackets, as `x,y x,y`, one to a line or as a row of x over a row of y; or else p values, with
 * or without their names. Of a pasted table it takes the first bracketed pixel of each row.
 */
export function readNotes(typed: string): Notes | undefined {
  const text = typed.replace(/\b[a-z]+_?\d+/gi, '').trim();
  const lines = text.split('\n').filter((line) => numbersIn(line).length > 0);
  const rows = lines.map(numbersIn);
  const bracketed = lines.map((line) =>
    (line.match(/\([^()]*\)/g) ?? []).map(numbersIn).filter(({ length }) => length === 2),
  );
  const isTable = lines.length > 1 && rows.some((row, at) => row.length > 2 * bracketed[at].length);
  const pairs = bracketed.flatMap((row) => (isTable ? row.slice(0, 1) : row));
  if (pairs.length > 0) return { pixels: inPairs(pairs.flat()) };
  if (rows.length === 0) return undefined;
  if (
    rows.length === 2 &&
    /^\s*x/i.test(lines[0]) &&
    /^\s*y/i.test(lines[1]) &&
    rows[0].length === rows[1].length
  )
    return { pixels: rows[0].map((x, at) => ({ x, y: rows[1][at] })) };
  for (const groups of [
    rows,
    lines
      .join(' ')
      .split(/[\s;]+/)
      .map(numbersIn),
  ]) {
    if (groups.length > 1 && groups.every(({ length }) => length === 2))
      return { pixels: inPairs(groups.flat()) };
  }
  return { p: rows.flat() };
}
