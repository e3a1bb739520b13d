import * as v from 'valibot';
import { sameSize, type Size } from '../../pixels/rect.js';
import { ancestorsOf } from '../layers/layer-tree.js';
import { checkLimits } from './limits.js';
import { indexOfId } from '../lists.js';
import { checkShapeLimits } from './live-shape-schema.js';
import { isImageKey, selectionOf, type Picture } from '../picture.js';
import { celAddress } from './schemas.js';
import { FIELD_RULES, RECORD_RULES } from './structure-schema.js';
import type { CelAddress, Structure } from '../structure.js';

// What comes from a file or from storage is checked here before anything relies on its type.

export const isCelAddress = (value: unknown): value is CelAddress => v.is(celAddress, value);

const size = v.object({ width: v.number(), height: v.number() });

export function checkedSize(value: unknown): Size {
  const parsed = v.safeParse(size, value);
  if (!parsed.success) throw new RangeError('A size is damaged');
  checkLimits(parsed.output);
  return parsed.output;
}

export function isAllowedSize(value: unknown): boolean {
  try {
    checkedSize(value);
    return true;
  } catch {
    return false;
  }
}

/** What the fields say of each other. */
function checkCrossFields(structure: Structure): void {
  const { layers, groups = [], frames, tags = [], tilesets = [] } = structure;
  for (const item of [...layers, ...groups]) ancestorsOf(structure, item);
  if (groups.some(({ id }) => indexOfId(layers, id) >= 0))
    throw new RangeError('The list of groups is damaged');
  if (tags.some(({ from, to }) => from > to || to >= frames.length))
    throw new RangeError('A tag lies past the frames');
  if (layers.some(({ kind, tileset = -1 }) => kind === 'tilemap' && indexOfId(tilesets, tileset) < 0))
    throw new RangeError('The tileset of a tilemap layer is missing');
}

/**
 * Throws a RangeError that names what is wrong. Fields that it does not know pass through, and so do those that
 * are shared with `trusted`.
 */
export function checkedStructure(value: unknown, trusted?: Structure): Structure {
  const size = checkedSize(value);
  const structure = value as Structure;
  const { layers, frames } = structure;
  if (!Array.isArray(layers) || !Array.isArray(frames)) throw new RangeError('Layers or frames are missing');
  checkLimits(size, { layers: layers.length, frames: frames.length });
  for (const field of Object.keys(FIELD_RULES) as (keyof typeof FIELD_RULES)[]) {
    const [name, schema] = FIELD_RULES[field];
    if (trusted && structure[field] === trusted[field]) continue;
    if (!v.is(schema, structure[field])) throw new RangeError(`${name} is damaged`);
  }
  for (const field of Object.keys(RECORD_RULES) as (keyof typeof RECORD_RULES)[]) {
    const [[name, schema], record, known] = [RECORD_RULES[field], structure[field], trusted?.[field]];
    if (record === undefined || record === known) continue;
    const isSound = (key: string): boolean =>
      (known?.[key] && record[key] === known[key]) || v.is(schema, record[key]);
    if (!(record instanceof Object) || !Object.keys(record).every(isSound))
      throw new RangeError(`${name} is damaged`);
  }
  checkCrossFields(structure);
  checkShapeLimits(structure);
  return structure;
}

/** Throws a RangeError unless the editor can show the picture. */
export function checkPicture(picture: Picture, trusted?: Structure): void {
  checkedStructure(picture, trusted);
  for (const [key, surface] of picture.surfaces) {
    if (!sameSize(surface, picture) && (isImageKey(key) || surface === selectionOf(picture)))
      throw new RangeError('A layer is not the size of its picture');
  }
}
