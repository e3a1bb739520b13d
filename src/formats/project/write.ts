import { strToU8, zipSync } from 'fflate';
import { structureOf, type Picture } from '../../document/picture.js';
import type { Edit, SurfaceEdit } from '../../history/change.js';
import type { JournalEntry } from '../../history/journal.js';
import { diffSurfaces } from '../../pixels/patch.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import { checkBytes, VERSION } from './archive.js';
import { PatchWriter, type SurfaceEdits } from './patch-list.js';

const json = (value: object): Uint8Array => strToU8(JSON.stringify(value));

function editsOf({ surfaces }: Picture): SurfaceEdits {
  const edits = new Map<Surface, SurfaceEdit>();
  for (const surface of new Set(surfaces.values())) {
    const { width, height } = surface;
    edits.set(surface, { width, height, patch: diffSurfaces(solidSurface(surface), surface) });
  }
  return [...surfaces].map(([key, surface]) => [key, edits.get(surface) as SurfaceEdit]);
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
