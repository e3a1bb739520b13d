import * as v from 'valibot';
import { LIMITS } from './limits.js';

// The parts that the schemas of stored and imported JSON are made of.

export const integer = v.pipe(v.number(), v.safeInteger());
export const count = v.pipe(integer, v.minValue(0));
export const finite = v.pipe(v.number(), v.finite());
export const between = (low: number, high: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(low), v.maxValue(high));

export const color = v.pipe(count, v.maxValue(2 ** 32 - 1));

/** Milliseconds since 1970 that a Date can hold. */
export const time = between(0, 8.64e15);

/** Of a surface. */
export const side = v.pipe(integer, v.minValue(1), v.maxValue(LIMITS.side));

export const point = v.object({ x: integer, y: integer });
export const rect = v.object({ ...point.entries, width: count, height: count });

export const celAddress = v.object({ layerId: count, frameId: count });

/** A list of objects, no two of which have one id. */
export const idList = (entries: v.ObjectEntries, least = 0): v.GenericSchema =>
  v.pipe(
    v.array(v.object({ ...entries, id: count })),
    v.check((items) => items.length >= least && new Set(items.map(({ id }) => id)).size === items.length),
  );

/** An object whose fields are yet to be checked. */
export const anyObject = v.looseObject({});

export const named = v.object({ name: v.string() });
