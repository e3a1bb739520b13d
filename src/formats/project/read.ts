import { existingCel, type Picture } from '../../document/picture.js';
import {
  checkedStructure,
  checkPicture,
  isCelAddress,
  isCount,
  isRecord,
} from '../../document/validation.js';
import type { Change, Edit } from '../../history/change.js';
import { firstEntry, type Head, type JournalEntry } from '../../history/journal.js';
import type { Step } from '../../history/tree.js';
import { isChange, isStep } from '../../history/validation.js';
import { patchSurface } from '../../pixels/patch.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { openArchive, readJson, readManifest, type Archive } from './archive.js';
import { checkDecodedSize, listedSurfaces, readPatches, type ListedSurface } from './patch-list.js';

function readPicture(archive: Archive, manifest: Record<string, unknown>): Picture {
  const structure = checkedStructure(manifest.structure);
  const list = listedSurfaces(manifest.surfaces);
  const edits = readPatches(archive, 'pixels.bin', list);
  checkDecodedSize(edits.values());
  const surfaces = new Map<string, Surface>();
  for (const listed of list) {
    const edit = edits.get(listed);
    const surface = edit ? patchSurface(solidSurface(edit), edit.patch) : surfaces.get(listed.same as string);
    if (!surface) throw new RangeError('A list of surfaces is damaged');
    surfaces.set(listed.key, surface);
  }
  const picture = { ...structure, surfaces };
  checkPicture(picture);
  return picture;
}

const damagedHistory = (): Error => new RangeError('The undo history is damaged');

const surfacesIn = (edit: unknown): ListedSurface[] => listedSurfaces(isRecord(edit) && edit.surfaces);

function readHistory(archive: Archive, head: Head): JournalEntry {
  const { current, steps: list } = readJson(archive, 'history.json');
  if (!Array.isArray(list) || !list.every(isRecord) || !isCount(current) || current >= list.length)
    throw damagedHistory();
  const listed = list.slice(1).flatMap(({ undo, redo }) => [...surfacesIn(undo), ...surfacesIn(redo)]);
  const patches = readPatches(archive, 'history.bin', listed);
  const editOf = (edit: unknown): Edit => {
    const { fields, focus } = edit as Edit;
    const surfaces = surfacesIn(edit).map((surface) => [surface.key, patches.get(surface) ?? null] as const);
    checkDecodedSize(surfaces.flatMap(([, surface]) => surface ?? []));
    return { fields, focus, surfaces: Object.fromEntries(surfaces) };
  };

  const changes = new Map<number, Change>();
  const steps = list.map(({ parent, next, label, time, undo, redo }, id): Step => {
    const step = { id, label, time, ...(id > 0 && { parent }), ...(next !== undefined && { next }) };
    if (!isStep(step) || (step.next !== undefined && list[step.next]?.parent !== id)) throw damagedHistory();
    if (id === 0) return step;
    const change = { undo: editOf(undo), redo: editOf(redo) };
    if (parent === undefined || !isChange(change)) throw damagedHistory();
    changes.set(id, change);
    return step;
  });
  return { head: { ...head, step: steps[current], stepCount: steps.length }, steps, changes };
}

/** Reads a `.jaggies` file, with its history if it has one. Throws a RangeError that gives the cause. */
export function readProject(bytes: Uint8Array): JournalEntry {
  const archive = openArchive(bytes);
  const manifest = readManifest(archive, 'project');
  const { name, focus } = manifest;
  if (typeof name !== 'string' || !isCelAddress(focus)) throw new RangeError('project.json is damaged');
  const picture = readPicture(archive, manifest);
  const entry = firstEntry(name, picture, 'Open project');
  const head = { ...entry.head, focus: existingCel(picture, focus) };
  return archive.has('history.json') ? readHistory(archive, head) : { ...entry, head };
}
