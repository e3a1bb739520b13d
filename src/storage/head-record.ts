import { isCelAddress, isCount, isRecord, isTime } from '../document/validation.js';
import type { Head } from '../history/journal.js';
import { isStep } from '../history/validation.js';
import type { Size } from '../pixels/rect.js';
import { FORMAT } from './migrations.js';
import type { Tally } from './pixel-records.js';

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
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36).padStart(7, '0')).join(
    '',
  );

export const isNewer = (value: unknown): boolean =>
  isRecord(value) && isCount(value.format) && value.format > FORMAT;

export class NewerPicture extends Error {}

export function checkNotNewer(value: unknown): void {
  if (isNewer(value)) throw new NewerPicture('That picture was saved by a newer version of Jaggies.');
}

export function isHeadRecord(value: unknown): value is HeadRecord {
  if (!isRecord(value) || !isRecord(value.pixels) || isNewer(value)) return false;
  const { format, width, height, rootId, stepCount, historyBytes, pixels, step } = value;
  return (
    [format, width, height, rootId, stepCount, pixels.records].every(isCount) &&
    [historyBytes, pixels.bytes].every(Number.isFinite) &&
    typeof value.revision === 'string' &&
    typeof value.name === 'string' &&
    isTime(value.modified) &&
    isCelAddress(value.focus) &&
    isStep(step) &&
    step.id >= (rootId as number) &&
    step.id < (stepCount as number)
  );
}
