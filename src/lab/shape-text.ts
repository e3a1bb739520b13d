import { checkShape, type Shape } from '../raster/shape.js';

/** Each kind's numbers, in the order they are written. */
export const SHAPE_FIELDS = {
  line: ['x0', 'y0', 'x1', 'y1'],
  circle: ['cx', 'cy', 'r'],
  ellipse: ['cx', 'cy', 'rx', 'ry'],
} as const;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads numbers parted by commas. Throws a RangeError that quotes the first that is not one. */
export function parseNumbers(text: string): number[] {
  if (text.trim() === '') return [];
  return text.split(',').map((part) => {
    const written = part.trim().replace('−', '-');
    if (!DECIMAL.test(written)) throw new RangeError(`"${written}" is not a number`);
    return Number(written) + 0;
  });
}

/** Reads `line:9,18,14,22`, `circle:0,0,10` or `ellipse:0,0,8,6`. Throws a RangeError that says what is wrong. */
export function parseShape(text: string): Shape {
  const [, name, rest] = /^([^:]*):?(.*)$/s.exec(text) as RegExpExecArray;
  const kind = name.trim().toLowerCase();
  if (!Object.hasOwn(SHAPE_FIELDS, kind)) {
    throw new RangeError(`Unknown shape "${name}". Known: ${Object.keys(SHAPE_FIELDS).join(', ')}`);
  }
  const fields = SHAPE_FIELDS[kind as Shape['kind']];
  const numbers = parseNumbers(rest);
  if (numbers.length !== fields.length) {
    throw new RangeError(
      `The shape needs ${fields.length} numbers (${kind}:${fields.join(',')}), not ${numbers.length}`,
    );
  }
  const shape = { kind, ...Object.fromEntries(fields.map((field, i) => [field, numbers[i]])) } as Shape;
  checkShape(shape);
  return shape;
}

/** What `parseShape` reads. */
export function formatShape(shape: Shape): string {
  return `${shape.kind}:${SHAPE_FIELDS[shape.kind].map((field) => shape[field as keyof Shape]).join(',')}`;
}
