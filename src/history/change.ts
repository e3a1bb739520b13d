import { structureOf, type CelAddress, type Picture, type Structure } from '../document/picture.js';
import { findPatch, patching, type SurfacePatch } from '../pixels/patch.js';
import { sameSize, type Size } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';
import { finish, type Work } from '../pixels/work.js';

/** A patch for the surface that is there if it has this size, else for a transparent one. */
export interface SurfaceEdit extends Size {
  readonly patch: SurfacePatch;
}

/** What turns one picture into another. */
export interface Edit {
  /** The fields that differ; `null` removes an optional one. */
  readonly fields: { readonly [Field in keyof Structure]?: Structure[Field] | null };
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

function changedFields(from: Picture, to: Picture): Edit['fields'] {
  const fields: Record<string, unknown> = {};
  for (const field of Object.keys(structureOf({ ...from, ...to })) as (keyof Structure)[]) {
    const differs = from[field] !== to[field] && JSON.stringify(from[field]) !== JSON.stringify(to[field]);
    if (differs) fields[field] = to[field] ?? null;
  }
  return fields;
}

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

interface Comparison {
  readonly before: Picture;
  readonly undo: Edit['surfaces'];
  readonly redo: Edit['surfaces'];
}

function* compare(before: Picture, after: Picture): Work<Comparison> {
  return { before, undo: yield* changedSurfaces(after, before), redo: yield* changedSurfaces(before, after) };
}

const prepared = new WeakMap<Picture, Comparison>();

/** Does the slow part of the next `changeBetween` for these two pictures ahead of it, with pauses. */
export function* prepareChange(before: Picture, after: Picture): Work<void> {
  prepared.set(after, yield* compare(before, after));
}

/** Undefined when the two pictures are equal. Its cost follows what they do not share. */
export function changeBetween(before: Snapshot, after: Snapshot): Change | undefined {
  const ready = prepared.get(after.picture);
  prepared.delete(after.picture);
  const { undo, redo } =
    ready?.before === before.picture ? ready : finish(compare(before.picture, after.picture));
  const fields = changedFields(before.picture, after.picture);
  if (Object.keys(fields).length + Object.keys(redo).length === 0) return undefined;
  return {
    undo: { fields: changedFields(after.picture, before.picture), surfaces: undo, focus: before.focus },
    redo: { fields, surfaces: redo, focus: after.focus },
  };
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
  const fields = Object.entries({ ...picture, ...edit.fields }).filter(([, value]) => value !== null);
  return {
    picture: { ...(Object.fromEntries(fields) as unknown as Structure), surfaces },
    focus: edit.focus,
  };
}
