import { checkedSize, isCelAddress, isCount, isRecord, isTime } from '../document/validation.js';
import type { Change } from './change.js';
import type { Step } from './tree.js';

export function isStep(value: unknown): value is Step {
  if (!isRecord(value)) return false;
  const { id, parent, next, label, time } = value;
  return (
    isCount(id) &&
    (parent === undefined || (isCount(parent) && parent < id)) &&
    (next === undefined || (isCount(next) && next > id)) &&
    typeof label === 'string' &&
    isTime(time)
  );
}

function isSurfaceEdit(value: unknown): boolean {
  try {
    checkedSize(value);
  } catch {
    return false;
  }
  return (value as { patch?: unknown }).patch instanceof Uint32Array;
}

const isEdit = (value: unknown): boolean =>
  isRecord(value) &&
  isRecord(value.fields) &&
  isCelAddress(value.focus) &&
  isRecord(value.surfaces) &&
  Object.values(value.surfaces).every((surface) => surface === null || isSurfaceEdit(surface));

/** Whether it can be applied. What it leads to is checked on arrival. */
export const isChange = (value: unknown): value is Change =>
  isRecord(value) && isEdit(value.undo) && isEdit(value.redo);
