import { structureOf, type Picture } from '../document/picture.js';
import type { CelAddress, Structure } from '../document/structure.js';
import { findPatch, patching, type SurfacePatch } from '../pixels/patch.js';
import { sameSize, type Size } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import type { Work } from '../pixels/work.js';
import { differenceBetween, withDifference, type Difference } from './difference.js';

/** A patch for the surface that is there if it has this size, else for a transparent one. */
export interface SurfaceEdit extends Size {
  readonly patch: SurfacePatch;
}

/** What turns one picture into another. */
export interface Edit {
  /** What differs in the structure, if anything does. */
  readonly structure?: Difference;
  /** What format 1 has in its place: the fields that differ, whole. `null` removes one. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** The surfaces that differ; `null` removes one. */
  readonly surfaces: Readonly<Record<string, SurfaceEdit | null>>;
  /** The cel to work on afterwards. */
  readonly focus: CelAddress;
}

/** One reversible step, as plain data. It holds results, so mending an algorithm never alters an old picture. */
export interface Change {
  readonly undo: Edit;
  readonly redo: Edit;
}

/** A picture, and the cel being worked on. */
export interface Snapshot {
  readonly picture: Picture;
  readonly focus: CelAddress;
}

const baseFor = (existing: Surface | undefined, size: Size): Surface =>
  existing && sameSize(existing, size) ? existing : solidSurface(size);

/** Remembers a result for each pair, so that cels which are one surface are worked out, and kept, once. */
class PairMap<A, B, T> {
  private readonly values = new Map<A, Map<B, T>>();

  get(a: A, b: B): T | undefined {
    return this.values.get(a)?.get(b);
  }

  set(a: A, b: B, value: T): T {
    this.values.set(a, (this.values.get(a) ?? new Map<B, T>()).set(b, value));
    return value;
  }
}

function* changedSurfaces(from: Picture, to: Picture): Work<Edit['surfaces']> {
  const surfaces: Record<string, SurfaceEdit | null> = {};
  const found = new PairMap<Surface | undefined, Surface, SurfaceEdit>();
  for (const key of from.surfaces.keys()) if (!to.surfaces.has(key)) surfaces[key] = null;
  for (const [key, surface] of to.surfaces) {
    const existing = from.surfaces.get(key);
    if (existing === surface) continue;
    const { width, height } = surface;
    const base = baseFor(existing, surface);
    const edit =
      found.get(existing, surface) ??
      found.set(existing, surface, { width, height, patch: yield* findPatch(base, surface) });
    if (edit.patch.length > 0 || base !== existing) surfaces[key] = edit;
  }
  return surfaces;
}

function* editBetween(from: Picture, { picture, focus }: Snapshot): Work<Edit> {
  const structure = differenceBetween(structureOf(from), structureOf(picture));
  return { ...(structure && { structure }), surfaces: yield* changedSurfaces(from, picture), focus };
}

/** Undefined when the two pictures are equal. Its cost follows what they do not share. */
export function* changeBetween(before: Snapshot, after: Snapshot): Work<Change | undefined> {
  if (before.picture === after.picture) return undefined;
  const redo = yield* editBetween(before.picture, after);
  if (!redo.structure && Object.keys(redo.surfaces).length === 0) return undefined;
  return { undo: yield* editBetween(after.picture, before), redo };
}

function structureDifference({ structure, fields = {} }: Edit): Difference {
  const whole = Object.entries(fields).map(([key, set]) => [key, set === null ? null : { set }]);
  return structure ?? { keys: Object.fromEntries(whole) };
}

export function* applyEdit(picture: Picture, edit: Edit): Work<Snapshot> {
  const surfaces = new Map(picture.surfaces);
  const patched = new PairMap<Surface | undefined, SurfaceEdit, Surface>();
  for (const [key, change] of Object.entries(edit.surfaces)) {
    const existing = surfaces.get(key);
    if (!change) surfaces.delete(key);
    else {
      const surface =
        patched.get(existing, change) ??
        patched.set(existing, change, yield* patching(baseFor(existing, change), change.patch));
      surfaces.set(key, surface);
    }
  }
  const structure = withDifference(structureOf(picture), structureDifference(edit)) as Structure;
  return { picture: { ...structure, surfaces }, focus: edit.focus };
}
