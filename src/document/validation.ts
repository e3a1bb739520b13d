import * as v from 'valibot';
import { blendModes } from '../pixels/blend.js';
import { sameSize, type Size } from '../pixels/rect.js';
import { checkLimits } from './limits.js';
import { selectionOf, type CelAddress, type Picture, type Structure } from './picture.js';
import { between, celAddress, color, finite, idList } from './schemas.js';

// What comes from a file or from storage is checked here before anything relies on its type.

export const isCelAddress = (value: unknown): value is CelAddress => v.is(celAddress, value);

/** The cel that a surface's key names, unless it is a reserved key. */
export function celAddressOf(key: string): CelAddress | undefined {
  const ids = /^(\d+):(\d+)$/.exec(key);
  return ids ? { layerId: Number(ids[1]), frameId: Number(ids[2]) } : undefined;
}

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

const layer = {
  name: v.string(),
  visible: v.boolean(),
  locked: v.boolean(),
  opacity: between(0, 255),
  blend: v.picklist(blendModes),
};

const floating = v.pipe(
  v.looseObject({ x: finite, y: finite, angle: finite, cel: celAddress }),
  v.check((box) => isAllowedSize(box)),
);

/** For each field of a structure, what a message calls it and what it may hold. */
const FIELDS: Record<Exclude<keyof Structure, keyof Size>, readonly [name: string, v.GenericSchema]> = {
  layers: ['The list of layers', idList(layer, 1)],
  frames: ['The list of frames', idList({ ms: between(0, Number.MAX_SAFE_INTEGER) }, 1)],
  palette: ['The palette', v.array(color)],
  floating: ['The floating selection', v.optional(floating)],
};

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
  for (const field of Object.keys(FIELDS) as (keyof typeof FIELDS)[]) {
    const [name, schema] = FIELDS[field];
    if (trusted && structure[field] === trusted[field]) continue;
    if (!v.is(schema, structure[field])) throw new RangeError(`${name} is damaged`);
  }
  return structure;
}

/** Throws a RangeError unless the editor can show the picture. */
export function checkPicture(picture: Picture, trusted?: Structure): void {
  checkedStructure(picture, trusted);
  for (const [key, surface] of picture.surfaces) {
    if (!sameSize(surface, picture) && (celAddressOf(key) || surface === selectionOf(picture)))
      throw new RangeError('A layer is not the size of its picture');
  }
}
