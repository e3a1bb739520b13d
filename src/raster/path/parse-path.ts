import type { Point } from '../../pixels/rect.js';
import { arcSegments } from './arc.js';
import type { PathSegment } from './segment.js';

const MAX_PATH_SEGMENTS = 1_000_000;

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const COMMANDS = 'MLHVCSQTAZmlhvcsqtaz';

class Scanner {
  at = 0;

  constructor(private readonly text: string) {}

  /** The next character that is not white space, or '' at the end. */
  peek(): string {
    while (this.at < this.text.length && ' \t\n\r\f'.includes(this.text[this.at])) this.at++;
    return this.text.charAt(this.at);
  }

  fail(expected: string): never {
    const found = this.peek() ? `"${this.peek()}"` : 'the end';
    throw new RangeError(`d must have ${expected} at position ${this.at}, not ${found}`);
  }

  command(allowed: string, expected: string): string {
    if (!allowed.includes(this.peek())) this.fail(expected);
    const letter = this.text[this.at++];
    if (this.peek() === ',') this.fail(letter === 'Z' || letter === 'z' ? 'a command' : 'a number');
    return letter;
  }

  hasNumber = (): boolean => this.peek() !== '' && '0123456789+-.,'.includes(this.peek());

  number(): number {
    this.skipComma();
    NUMBER.lastIndex = this.at;
    const value = NUMBER.test(this.text) ? Number(this.text.slice(this.at, NUMBER.lastIndex)) : NaN;
    if (!Number.isFinite(value)) this.fail('a number');
    this.at = NUMBER.lastIndex;
    return value;
  }

  flag(): boolean {
    this.skipComma();
    if (this.peek() !== '0' && this.peek() !== '1') this.fail('a flag, 0 or 1,');
    return this.text[this.at++] === '1';
  }

  private skipComma(): void {
    if (this.peek() === ',') this.at++;
    this.peek();
  }
}

/** The segments of one command's next set of numbers. `last` is the segment before, unless that was an arc. */
function readStep(scanner: Scanner, letter: string, from: Point, last?: PathSegment): PathSegment[] {
  const command = letter.toUpperCase();
  const origin = command === letter ? { x: 0, y: 0 } : from;
  const point = (): Point => ({ x: origin.x + scanner.number(), y: origin.y + scanner.number() });
  const mirrored = (kind: string): Point => {
    const handle = last?.command === kind ? last.points[last.points.length - 2] : from;
    return { x: 2 * from.x - handle.x, y: 2 * from.y - handle.y };
  };
  switch (command) {
    case 'M':
    case 'L':
      return [{ command, points: [point()] }];
    case 'H':
      return [{ command: 'L', points: [{ x: origin.x + scanner.number(), y: from.y }] }];
    case 'V':
      return [{ command: 'L', points: [{ x: from.x, y: origin.y + scanner.number() }] }];
    case 'Q':
    case 'T':
      return [{ command: 'Q', points: [command === 'T' ? mirrored('Q') : point(), point()] }];
    case 'C':
    case 'S':
      return [{ command: 'C', points: [command === 'S' ? mirrored('C') : point(), point(), point()] }];
    default: {
      const [rx, ry, degrees] = [scanner.number(), scanner.number(), scanner.number()];
      const arc = { rx, ry, degrees, large: scanner.flag(), clockwise: scanner.flag() };
      return arcSegments(from, point(), arc);
    }
  }
}

/**
 * Reads SVG path data a segment at a time, so that a caller may keep what came before a fault. Arcs become cubic
 * curves. Bad data, or a point beyond `limit`, throws a RangeError that gives the position, counted from 0.
 */
export function* readPath(d: string, limit = Number.MAX_VALUE): Generator<PathSegment, void> {
  const scanner = new Scanner(d);
  let start: Point = { x: 0, y: 0 };
  let reached = start;
  let last: PathSegment | undefined;
  let count = 0;
  while (scanner.peek()) {
    let letter = count ? scanner.command(COMMANDS, 'a command') : scanner.command('Mm', 'the command M');
    if (letter === 'Z' || letter === 'z') {
      if (last?.command !== 'Z') yield (last = { command: 'Z', points: [] });
      reached = start;
      continue;
    }
    if (last?.command === 'Z' && letter !== 'M' && letter !== 'm') yield { command: 'M', points: [start] };
    do {
      const position = scanner.at;
      for (const segment of readStep(scanner, letter, reached, last)) {
        if (!segment.points.every(({ x, y }) => Math.abs(x) <= limit && Math.abs(y) <= limit))
          throw new RangeError(`d must stay from ${-limit} to ${limit}, but leaves at position ${position}`);
        if (++count > MAX_PATH_SEGMENTS)
          throw new RangeError(
            `d must have at most ${MAX_PATH_SEGMENTS} segments, but goes on at position ${position}`,
          );
        reached = segment.points[segment.points.length - 1];
        if (segment.command === 'M') start = reached;
        yield (last = segment);
      }
      if (letter === 'A' || letter === 'a') last = undefined;
      if (letter === 'M' || letter === 'm') letter = letter === 'M' ? 'L' : 'l';
    } while (scanner.hasNumber());
  }
}

/** All the segments that `readPath` gives. */
export const parsePath = (d: string, limit?: number): PathSegment[] => [...readPath(d, limit)];
