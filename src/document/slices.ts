import { rgba } from '../pixels/color.js';
import { boundsOf, intersect, type Point, type Rect } from '../pixels/rect.js';
import { nextId } from './lists.js';
import type { Slice, SliceKey, Structure } from './structure.js';

export const SLICE_COLOR = rgba(0, 0, 255);

/** A key with no area hides its slice. */
const HIDDEN: SliceKey = { frame: 0, x: 0, y: 0, width: 0, height: 0 };

const keyFor = ({ keys }: Slice, index: number): SliceKey | undefined =>
  keys.findLast(({ frame }) => frame <= index);

/** Where the slice is in the frame at `index`, if it is in that frame at all. */
export function sliceKeyAt(slice: Slice, index: number): SliceKey | undefined {
  const key = keyFor(slice, index);
  return key && key.width > 0 && key.height > 0 ? key : undefined;
}

/** The slice with the fewest keys that put it where `places` says, frame by frame. */
function keyedBy(slice: Slice, places: readonly (SliceKey | undefined)[]): Slice {
  const keys = places.flatMap((key, frame) =>
    key === places[frame - 1] ? [] : key?.frame === frame ? key : { ...(key ?? HIDDEN), frame },
  );
  const same = keys.length === slice.keys.length && keys.every((key, at) => key === slice.keys[at]);
  return same ? slice : { ...slice, keys };
}

export function withSlices<T extends Structure>(structure: T, slices: readonly Slice[]): T {
  const result: T & { slices?: readonly Slice[] } = { ...structure, slices };
  if (slices.length === 0) delete result.slices;
  return result;
}

/** For new frames, each like the old one whose index is in `origins`. A slice that is left in no frame goes. */
export const followingFrames = (slices: readonly Slice[], origins: readonly number[]): Slice[] =>
  slices.flatMap((slice) => {
    const followed = keyedBy(
      slice,
      origins.map((index) => keyFor(slice, index)),
    );
    return followed.keys.length > 0 || followed === slice ? followed : [];
  });

/** The new slice is in every frame. Its id is `nextId(structure)`. */
export function addSlice<T extends Structure>(structure: T, box: Rect): T {
  const { slices = [] } = structure;
  let number = slices.length + 1;
  while (slices.some(({ name }) => name === `Slice ${number}`)) number++;
  const keys = [{ frame: 0, ...box }];
  return withSlices(structure, [
    ...slices,
    { id: nextId(structure), name: `Slice ${number}`, color: SLICE_COLOR, keys },
  ]);
}

export const replaceSlice = <T extends Structure>(structure: T, slice: Slice): T =>
  withSlices(structure, structure.slices?.map((old) => (old.id === slice.id ? slice : old)) ?? []);

export const removeSlice = <T extends Structure>(structure: T, id: number): T =>
  withSlices(structure, structure.slices?.filter((slice) => slice.id !== id) ?? []);

/** Adds the key, in place of any that starts in the same frame. */
export const withSliceKey = (slice: Slice, key: SliceKey): Slice => ({
  ...slice,
  keys: [...slice.keys.filter(({ frame }) => frame !== key.frame), key].sort((a, b) => a.frame - b.frame),
});

/** The key with its centre cut down to what lies inside it. */
export function fitted({ center, ...key }: SliceKey): SliceKey {
  const inside = center && intersect(center, boundsOf(key));
  return inside ? { ...key, center: inside } : key;
}

/** Takes the slices along when the picture's points move as `map` says: shifted, scaled, flipped or turned square. */
export function mapSlices<T extends Structure>(structure: T, map: (point: Point) => Point): T {
  function mapBox({ x, y, width, height }: Rect): Rect {
    const [a, b] = [map({ x, y }), map({ x: x + width, y: y + height })];
    const [left, top] = [Math.round(Math.min(a.x, b.x)) || 0, Math.round(Math.min(a.y, b.y)) || 0];
    const [right, bottom] = [Math.round(Math.max(a.x, b.x)), Math.round(Math.max(a.y, b.y))];
    return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
  }
  function mapKey(key: SliceKey): SliceKey {
    if (key.width === 0 || key.height === 0) return key;
    const box = mapBox(key);
    const mapInner = (inner: Rect): Rect => {
      const { x, y, ...size } = mapBox({ ...inner, x: key.x + inner.x, y: key.y + inner.y });
      return { x: x - box.x, y: y - box.y, ...size };
    };
    const pivot = key.pivot && mapInner({ ...key.pivot, width: 1, height: 1 });
    return {
      ...key,
      ...box,
      ...(key.center && { center: mapInner(key.center) }),
      ...(pivot && { pivot: { x: pivot.x, y: pivot.y } }),
    };
  }
  return withSlices(
    structure,
    structure.slices?.map((slice) => ({ ...slice, keys: slice.keys.map(mapKey) })) ?? [],
  );
}
