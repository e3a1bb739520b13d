import * as v from 'valibot';
import { celAddress, count, finite, time } from '../document/checks/schemas.js';
import type { Head } from '../history/journal.js';
import { stepSchema } from '../history/validation.js';
import type { Size } from '../pixels/rect.js';
import type { Tally } from './pixel-records.js';
import { structureLogSchema, type StructureLog } from './structure-records.js';

/** What a picture becomes when it is changed. Until then it keeps the format that it was stored in. */
export const FORMAT = 2;

/**
 * Stored under ['picture', id]. Its size does not depend on the picture's, since every write replaces it and the
 * gallery reads them all. Its format is also that of the picture's other records.
 */
export interface HeadRecord extends Omit<Head, 'picture'>, Size {
  readonly format: number;
  /** New with each write. It is random, so a picture that was deleted and restored cannot pass for the old one. */
  readonly revision: string;
  readonly modified: number;
  readonly pixels: Tally;
  readonly historyBytes: number;
  readonly structureLog?: StructureLog;
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36).padStart(7, '0')).join(
    '',
  );

const newer = v.object({ format: v.pipe(count, v.gtValue(FORMAT)) });

export const isNewer = (value: unknown): boolean => v.is(newer, value);

export class NewerPicture extends Error {}

export function checkNotNewer(value: unknown): void {
  if (isNewer(value)) throw new NewerPicture('That picture was saved by a newer version of Jaggies.');
}

const headRecord = v.pipe(
  v.object({
    format: v.pipe(count, v.maxValue(FORMAT)),
    revision: v.string(),
    modified: time,
    name: v.string(),
    width: count,
    height: count,
    focus: celAddress,
    step: stepSchema,
    rootId: count,
    stepCount: count,
    pixels: v.object({ records: count, bytes: finite }),
    historyBytes: finite,
    structureLog: v.optional(structureLogSchema),
  }),
  v.check(({ step, rootId, stepCount }) => step.id >= rootId && step.id < stepCount),
);

export const isHeadRecord = (value: unknown): value is HeadRecord => v.is(headRecord, value);
