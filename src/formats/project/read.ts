import * as v from 'valibot';
import { existingCel, type Picture } from '../../document/picture.js';
import { anyObject, celAddress, count, time } from '../../document/checks/schemas.js';
import { tilePool } from '../../document/tile-pool.js';
import { checkedStructure, checkPicture } from '../../document/checks/validation.js';
import type { Change, SurfaceEdit } from '../../history/change.js';
import type { Head, JournalEntry } from '../../history/journal.js';
import type { Step } from '../../history/tree.js';
import { isChange, isStep } from '../../history/validation.js';
import { withoutHistory } from '../../history/whole-history.js';
import { patchSurface } from '../../pixels/patch.js';
import { sameSize } from '../../pixels/rect.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { openArchive, readJson, readManifest, type Archive } from './archive.js';
import { damagedList, readLists } from './patch-list.js';

function readPicture(archive: Archive, manifest: Record<string, unknown>): Picture {
  const structure = checkedStructure(manifest.structure);
  const [edits] = readLists(archive, 'pixels.bin', [manifest.surfaces]);
  const share = tilePool();
  const made = new Map<SurfaceEdit, Surface>();
  const surfaces = new Map<string, Surface>();
  for (const [key, edit] of edits) {
    if (!edit) throw new RangeError('A surface has no pixels');
    const base = edit.over === undefined ? solidSurface(edit) : surfaces.get(edit.over);
    if (!base || !sameSize(base, edit)) throw damagedList();
    const surface = made.get(edit) ?? share(patchSurface(base, edit.patch));
    made.set(edit, surface);
    surfaces.set(key, surface);
  }
  const picture = { ...structure, surfaces };
  checkPicture(picture);
  return picture;
}

const historyFile = v.pipe(
  v.object({ current: count, steps: v.array(anyObject) }),
  v.check(({ current, steps }) => current < steps.length),
);
const projectFile = v.looseObject({ name: v.string(), focus: celAddress });

const damagedHistory = (): Error => new RangeError('The undo history is damaged');

function readHistory(archive: Archive, head: Head): JournalEntry {
  const file = readJson(archive, 'history.json');
  if (!v.is(historyFile, file)) throw damagedHistory();
  const { current, steps: list } = file;
  const edits = list.slice(1).flatMap(({ undo, redo }) => [undo, redo]);
  if (!v.is(v.array(anyObject), edits)) throw damagedHistory();
  const surfaces = readLists(
    archive,
    'history.bin',
    edits.map((edit) => edit.surfaces),
  );
  const editAt = (index: number): object => {
    const { structure, fields, focus } = edits[index];
    return { structure, fields, focus, surfaces: Object.fromEntries(surfaces[index]) };
  };

  const changes = new Map<number, Change>();
  const steps = list.map(({ parent, next, label, time }, id): Step => {
    const step = { id, label, time, ...(id > 0 && { parent }), ...(next !== undefined && { next }) };
    if (!isStep(step) || (step.next !== undefined && list[step.next]?.parent !== id)) throw damagedHistory();
    if (id === 0) return step;
    const change = { undo: editAt(2 * id - 2), redo: editAt(2 * id - 1) };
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
  if (!v.is(projectFile, manifest)) throw new RangeError('project.json is damaged');
  const { name, focus } = manifest;
  const picture = readPicture(archive, manifest);
  const step = { id: 0, label: 'Open project', time: v.is(time, manifest.time) ? manifest.time : Date.now() };
  const entry = withoutHistory({
    name,
    picture,
    focus: existingCel(picture, focus),
    step,
    rootId: 0,
    stepCount: 1,
  });
  return archive.has('history.json') ? readHistory(archive, entry.head) : entry;
}
