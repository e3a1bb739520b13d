import * as v from 'valibot';
import { anyObject } from '../../document/schemas.js';
import { corrupt } from '../format-error.js';

/** Piskel nests JSON inside JSON strings. This takes a value either way. */
export function parsed(value: unknown, what: string): unknown {
  if (typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    throw corrupt('Piskel', `${what} is not valid JSON, or is truncated`);
  }
}

function checked<T>(schema: v.GenericSchema<unknown, T>, value: unknown, fault: string): T {
  const result = v.safeParse(schema, value);
  if (!result.success) throw corrupt('Piskel', fault);
  return result.output;
}

const list = v.pipe(v.array(v.unknown()), v.nonEmpty());
const numeral = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.transform(Number));
const number = v.pipe(v.union([v.number(), numeral]), v.finite());

export const objectOf = (value: unknown, what: string): Readonly<Record<string, unknown>> =>
  checked(anyObject, parsed(value, what), `${what} is missing`);

/** Never empty. */
export const listOf = (value: unknown, what: string): readonly unknown[] =>
  checked(list, parsed(value, what), `${what} is missing or empty`);

/** `absent` stands for a field that is left out. With none, the field is needed. */
export const numberOf = (value: unknown, what: string, absent?: number): number =>
  checked(number, value ?? absent, `${what} is not a number`);
