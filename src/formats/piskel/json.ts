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

export function objectOf(value: unknown, what: string): Readonly<Record<string, unknown>> {
  const object = parsed(value, what);
  if (typeof object !== 'object' || object === null) throw corrupt('Piskel', `${what} is missing`);
  return object as Record<string, unknown>;
}

/** Never empty. */
export function listOf(value: unknown, what: string): readonly unknown[] {
  const list = parsed(value, what);
  if (!Array.isArray(list) || list.length === 0) throw corrupt('Piskel', `${what} is missing or empty`);
  return list;
}

/** `absent` stands for a field that is left out. With none, the field is needed. */
export function numberOf(value: unknown, what: string, absent?: number): number {
  const number = typeof value === 'string' && value.trim() ? Number(value) : (value ?? absent);
  if (typeof number !== 'number' || !Number.isFinite(number))
    throw corrupt('Piskel', `${what} is not a number`);
  return number;
}
