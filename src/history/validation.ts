import * as v from 'valibot';
import { celAddress, count, time } from '../document/checks/schemas.js';
import { isAllowedSize } from '../document/checks/validation.js';
import type { Change } from './change.js';
import { differenceSchema } from './difference.js';
import type { Step } from './tree.js';

export const stepSchema = v.pipe(
  v.object({ id: count, parent: v.optional(count), next: v.optional(count), label: v.string(), time }),
  v.check(({ id, parent = -1, next = Infinity }) => parent < id && next > id),
);

export const isStep = (value: unknown): value is Step => v.is(stepSchema, value);

const surfaceEdit = v.pipe(
  v.object({ width: v.number(), height: v.number(), patch: v.instance(Uint32Array) }),
  v.check((size) => isAllowedSize(size)),
);

const edit = v.object({
  structure: v.optional(differenceSchema),
  fields: v.optional(v.record(v.string(), v.unknown())),
  surfaces: v.record(v.string(), v.nullable(surfaceEdit)),
  focus: celAddress,
});

const change = v.object({ undo: edit, redo: edit });

/** Whether it can be applied. What it leads to is checked on arrival. */
export const isChange = (value: unknown): value is Change => v.is(change, value);
