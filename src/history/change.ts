import { structureOf, type CelAddress, type Picture, type Structure } from '../document/picture.js';
import { diffSurfaces, patchSurface, type SurfacePatch } from '../pixels/patch.js';
import { sameSize, type Size } from '../pixels/rect.js';
import { solidSurface, type Surface } from '../pixels/surface.js';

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

function changedSurfaces(from: Picture, to: Picture): Edit['surfaces'] {
  const surfaces: Record<string, SurfaceEdit | null> = {};
  for (const key of from.surfaces.keys()) if (!to.surfaces.has(key)) surfaces[key] = null;
  for (const [key, surface] of to.surfaces) {
    const existing = from.surfaces.get(key);
    if (existing === surface) continue;
    const base = baseFor(existing, surface);
    const patch = diffSurfaces(base, surface);
    if (patch.length > 0 || base !== existing)
      surfaces[key] = { width: surface.width, height: surface.height, patch };
  }
  return surfaces;
}

const editBetween = (from: Snapshot, to: Snapshot): Edit => ({
  fields: changedFields(from.picture, to.picture),
  surfaces: changedSurfaces(from.picture, to.picture),
  focus: to.focus,
});

/** Undefined when the two pictures are equal. Its cost follows what they do not share. */
export function changeBetween(before: Snapshot, after: Snapshot): Change | undefined {
  const redo = editBetween(before, after);
  if (Object.keys(redo.fields).length + Object.keys(redo.surfaces).length === 0) return undefined;
  return { undo: editBetween(after, before), redo };
}

export function applyEdit(picture: Picture, edit: Edit): Snapshot {
  const surfaces = new Map(picture.surfaces);
  for (const [key, surface] of Object.entries(edit.surfaces)) {
    if (surface) surfaces.set(key, patchSurface(baseFor(surfaces.get(key), surface), surface.patch));
    else surfaces.delete(key);
  }
  const fields = Object.entries({ ...picture, ...edit.fields }).filter(([, value]) => value !== null);
  return {
    picture: { ...(Object.fromEntries(fields) as unknown as Structure), surfaces },
    focus: edit.focus,
  };
}
