import { linesOf, quoted, type Line } from '../../formats/text.js';
import type { Point } from '../../pixels/rect.js';
import { isNumeral, readNumerals } from './numerals.js';

const MAX_POINTS = 10_000;
/** How many lines decide the separator. */
const SAMPLE_LINES = 200;

const SEMICOLON = /;/;
/** Where several fit as many lines, the first is meant. */
const SEPARATORS = [SEMICOLON, /\t+/, /\|/, /,\s|\s,/, /\s+/, /,(?![\d.,]*\d")/];

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Columns {
  readonly points: Point[];
  /** What was passed over or interpreted, in sentences. */
  readonly notes: string[];
}

function rowOf({ number, text }: Line, separator: RegExp): Row {
  const cells = text
    .replace(/^\(([^()]*)\),?$|^\|(.*)\|$/, '$1$2')
    .split(separator)
    .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  return { line: number, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
}

const isPoint = ({ cells }: Row): boolean => cells.filter(isNumeral).length >= 2;

/** One separator serves the whole text: a line alone cannot tell `2,1 300` from 2.1 and 300. */
function separatorOf(lines: readonly Line[]): RegExp {
  const sample = lines.slice(0, SAMPLE_LINES);
  const score = (separator: RegExp): number => {
    const rows = sample.map((line) => rowOf(line, separator));
    // With no point at all, the one that parts most lines gives the clearest message.
    return SAMPLE_LINES * rows.filter(isPoint).length || rows.filter(({ cells }) => cells.length > 1).length;
  };
  const scores = SEPARATORS.map(score);
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** Titles and headers end with a line that has no number. One with a number below that is a mistyped point. */
function headingLength(rows: readonly Row[]): number {
  const first = rows.findIndex(isPoint);
  const above = first < 0 ? rows.slice(0, 1) : rows.slice(0, first);
  return 1 + above.findLastIndex(({ cells }) => !cells.some((cell) => /^\P{L}*\p{N}/u.test(cell)));
}

/** The places of x and y, where a header names them. */
function namedColumns(heading: readonly Row[]): number[] | undefined {
  return heading
    .map(({ cells }) =>
      [/^x($|\s*[([/])/i, /^y($|\s*[([/])/i].map((name) => cells.findIndex((cell) => name.test(cell))),
    )
    .findLast((places) => !places.includes(-1));
}

function checkRow(
  { line, cells }: Row,
  places: readonly number[],
  isAnnounced: (place: number) => boolean,
): void {
  const used = cells.filter((_, place) => places.includes(place) || !isAnnounced(place));
  const word = used.find((cell) => !isNumeral(cell));
  if (word === '') throw new RangeError(`Line ${line} has an empty cell.`);
  if (word !== undefined) throw new RangeError(`Line ${line}: ${quoted(word)} is not a number.`);
  if (used.length < 2) throw new RangeError(`Line ${line} has one number, and needs two: x and y.`);
  if (used.length > 2)
    throw new RangeError(
      `Line ${line} has ${cells.length} numbers, and needs two. Head two columns x and y; with decimal commas, put a semicolon or a tab between them.`,
    );
}

function headingNotes(heading: readonly Row[]): string[] {
  if (heading.length === 0) return [];
  const [from, to] = [heading[0].line, heading[heading.length - 1].line];
  return [`${from === to ? `Line ${to} is` : `Lines ${from} to ${to} are`} taken as a heading.`];
}

/** Reads x and y as a spreadsheet or a text file gives them. Throws a RangeError that names the line at fault. */
export function readColumns(text: string): Columns {
  // A spreadsheet's #DIV/0! or #N/A is no comment.
  const lines = linesOf(text).filter((line) => !/^#(?![A-Z/0]+[!?]|N\/A)/.test(line.text));
  const separator = separatorOf(lines);
  const rows = lines.map((line) => rowOf(line, separator));
  const heading = rows.slice(0, headingLength(rows));
  const data = rows.slice(heading.length);
  if (data.length > MAX_POINTS)
    throw new RangeError(
      `At most 10,000 points can be drawn; there are ${data.length.toLocaleString('en')}.`,
    );

  const named = namedColumns(heading);
  const places = named ?? [0, 1];
  const width = heading.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (const row of data)
    checkRow(row, places, (place) => place < width && (named !== undefined || !isNumeral(row.cells[place])));
  const cells = data.flatMap(({ line, cells }) => places.map((place) => ({ line, text: cells[place] })));
  const { values, notes } = readNumerals(cells, separator === SEMICOLON);
  if (data.length < 2) throw new RangeError('Give at least two lines, each with an x and a y.');

  const isPlain = places[0] === 0 && data.every(({ cells }) => cells.length === 2);
  const choice = isPlain ? [] : [`x is column ${places[0] + 1} and y is column ${places[1] + 1}.`];
  return {
    points: data.map((_, index) => ({ x: values[2 * index], y: values[2 * index + 1] })),
    notes: [...headingNotes(heading), ...choice, ...notes],
  };
}
