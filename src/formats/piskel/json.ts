import * as v from 'valibot';
import { anyObject } from '../../document/checks/schemas.js';
import { corrupt } from '../format-error.js';

/** Piskel nests JSON inside JSON strings. This takes a value either way. */
function parsed(value: unknown, what: string): unknown {
  if (typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    throw corrupt('Piskel', `${what} is not valid JSON, or is truncated`);
  }
}

/** Markdown fences and comments. */
const ASIDE = /```\w*|\/\/.*|\/\*[^]*?(?:\*\/|$)/.source;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/.source;
const EDITS = new RegExp(`(${STRING})|(NaN|-?Infinity)|${ASIDE}|,(?=\\s*[}\\]])|[^\\S\\r\\n]`, 'g');

export const looksLikeJson = (text: string): boolean =>
  /^\s*(\{|\[\s*\[)/.test(text.slice(0, 4096).replace(new RegExp(ASIDE, 'g'), ''));

/** The whole file, which may have been through a text editor or a chat. */
export function parsedFile(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // What is no number becomes a string, so that the field which holds it is named.
    const mended = text.replace(
      EDITS,
      (_, string?: string, word?: string) => string ?? (word ? `"${word}"` : ' '),
    );
    return parsed(mended, 'its text');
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
