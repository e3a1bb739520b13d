import { strToU8, zipSync } from 'fflate';
import { structureOf, type Picture } from '../../document/picture.js';
import type { Edit } from '../../history/change.js';
import type { JournalEntry } from '../../history/journal.js';
import { diffSurfaces } from '../../pixels/patch.js';
import { sameSize } from '../../pixels/rect.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { checkBytes, VERSION } from './archive.js';
import { PatchWriter, type ListedEdit, type SurfaceEdits } from './patch-list.js';

const json = (value: object): Uint8Array => strToU8(JSON.stringify(value));

/** Whether over half of the surface's detailed tiles, and more than one, are those that `before` has in the same places. */
function isMostly(surface: Surface, before: Surface): boolean {
  if (!sameSize(surface, before)) return false;
  const [tiles, earlier] = [surface.rows.flat(), before.rows.flat()];
  const shared = tiles.filter((tile, at) => typeof tile !== 'number' && tile === earlier[at]);
  return shared.length > 1 && 2 * shared.length > tiles.filter((tile) => typeof tile !== 'number').length;
}

/** The frames of a screencast differ in few tiles, so such a surface is a patch on the one before it. */
function editsOf({ surfaces }: Picture): SurfaceEdits {
  const edits = new Map<Surface, ListedEdit>();
  let before: { key: string; surface: Surface } | undefined;
  return [...surfaces].map(([key, surface]) => {
    const { width, height } = surface;
    const base = before && isMostly(surface, before.surface) ? before : undefined;
    const edit = edits.get(surface) ?? {
      width,
      height,
      patch: diffSurfaces(base?.surface ?? solidSurface(surface), surface),
      over: base?.key,
    };
    edits.set(surface, edit);
    before = { key, surface };
    return [key, edit];
  });
}

function historyFiles({ head, steps, changes }: JournalEntry): Record<string, Uint8Array> {
  const patches = new PatchWriter('history.bin');
  const listEdit = ({ surfaces, ...rest }: Edit): object => ({
    ...rest,
    surfaces: patches.list(Object.entries(surfaces)),
  });
  const list = steps.map(({ id, ...step }) => {
    const change = changes.get(id);
    return change ? { ...step, undo: listEdit(change.undo), redo: listEdit(change.redo) } : step;
  });
  return { 'history.json': json({ current: head.step.id, steps: list }), 'history.bin': patches.bytes() };
}

/** A `.jaggies` file. The entry's steps are numbered from 0, as `wholeHistory` and `withoutHistory` give them. */
export function writeProject(entry: JournalEntry): Uint8Array {
  const { name, picture, focus, step } = entry.head;
  const patches = new PatchWriter('pixels.bin');
  const surfaces = patches.list(editsOf(picture));
  const structure = structureOf(picture);
  const files = {
    'project.json': json({
      format: 'jaggies-project',
      version: VERSION,
      name,
      time: step.time,
      structure,
      focus,
      surfaces,
    }),
    'pixels.bin': patches.bytes(),
    ...(entry.steps.length > 1 && historyFiles(entry)),
  };
  for (const [file, bytes] of Object.entries(files)) checkBytes(file, bytes.length);
  const zip = zipSync(files);
  checkBytes('The file', zip.length);
  return zip;
}
