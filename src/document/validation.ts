import { blendModes, type BlendMode } from '../pixels/blend.js';
import { sameSize, type Size } from '../pixels/rect.js';
import { checkLimits } from './limits.js';
import { selectionOf, type CelAddress, type Picture, type Structure } from './picture.js';

// What comes from a file or from storage is checked here before anything relies on its type.

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

const isBetween = (value: unknown, low: number, high: number): boolean =>
  typeof value === 'number' && value >= low && value <= high;

/** Milliseconds since 1970 that a Date can hold. */
export const isTime = (value: unknown): value is number => isBetween(value, 0, 8.64e15);

export const isCelAddress = (value: unknown): value is CelAddress =>
  isRecord(value) && isCount(value.layerId) && isCount(value.frameId);

/** The cel that a surface's key names, unless it is a reserved key. */
export function celAddressOf(key: string): CelAddress | undefined {
  const ids = /^(\d+):(\d+)$/.exec(key);
  return ids ? { layerId: Number(ids[1]), frameId: Number(ids[2]) } : undefined;
}

const isLayer = ({ name, visible, locked, opacity, blend }: Record<string, unknown>): boolean =>
  typeof name === 'string' &&
  typeof visible === 'boolean' &&
  typeof locked === 'boolean' &&
  isBetween(opacity, 0, 255) &&
  blendModes.includes(blend as BlendMode);

const isFrame = ({ ms }: Record<string, unknown>): boolean => isBetween(ms, 0, Number.MAX_SAFE_INTEGER);

const isIdList = (items: unknown[], accepts: (item: Record<string, unknown>) => boolean): boolean =>
  items.length > 0 &&
  items.every((item) => isRecord(item) && isCount(item.id) && accepts(item)) &&
  new Set(items.map((item) => (item as { id: number }).id)).size === items.length;

export function checkedSize(value: unknown): Size {
  if (!isRecord(value) || typeof value.width !== 'number' || typeof value.height !== 'number')
    throw new RangeError('A size is damaged');
  const size = { width: value.width, height: value.height };
  checkLimits(size);
  return size;
}

function checkFloating(value: unknown): void {
  checkedSize(value);
  const { x, y, angle, cel } = value as Record<string, unknown>;
  if (![x, y, angle].every(Number.isFinite) || !isCelAddress(cel))
    throw new RangeError('The floating selection is damaged');
}

/** Throws a RangeError that names what is wrong. Fields that it does not know pass through. */
export function checkedStructure(value: unknown): Structure {
  const size = checkedSize(value);
  const { layers, frames, palette, floating } = value as Record<string, unknown>;
  if (!Array.isArray(layers) || !Array.isArray(frames)) throw new RangeError('Layers or frames are missing');
  checkLimits(size, { layers: layers.length, frames: frames.length });
  if (!isIdList(layers, isLayer)) throw new RangeError('The list of layers is damaged');
  if (!isIdList(frames, isFrame)) throw new RangeError('The list of frames is damaged');
  if (!Array.isArray(palette) || !palette.every((color) => isCount(color) && color < 2 ** 32))
    throw new RangeError('The palette is damaged');
  if (floating !== undefined) checkFloating(floating);
  return value as Structure;
}

/** Throws a RangeError unless the editor can show the picture. */
export function checkPicture(picture: Picture): void {
  checkedStructure(picture);
  for (const [key, surface] of picture.surfaces) {
    if (!sameSize(surface, picture) && (celAddressOf(key) || surface === selectionOf(picture)))
      throw new RangeError('A layer is not the size of its picture');
  }
}
