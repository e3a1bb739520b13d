import { existingCel } from '../document/picture.js';
import { checkPicture } from '../document/checks/validation.js';
import { inSlices } from '../pixels/work.js';
import { applyEdit, type Change, type Snapshot } from './change.js';

/** A node of the undo tree. Ids count up from the root's, so a parent's is below its children's. */
export interface Step {
  readonly id: number;
  readonly parent?: number;
  /** The child that redo leads to: the one last visited. */
  readonly next?: number;
  readonly label: string;
  /** Milliseconds since 1970. */
  readonly time: number;
}

/** Reads the tree a piece at a time, so that it need not be in memory. What is lost or damaged is left out. */
export interface HistoryReader {
  /** The steps from `first` to `last`, both included, by id. */
  steps(first: number, last: number): Promise<Map<number, Step>>;
  /** For each of these steps, the change between its parent and it. */
  changes(ids: readonly number[]): Promise<Map<number, Change>>;
}

export const rootStep = (label: string, id = 0): Step => ({ id, label, time: Date.now() });

/** About what a change takes in storage. */
export function changeBytes({ undo, redo }: Change): number {
  let bytes = 0;
  for (const { structure, fields, surfaces } of [undo, redo]) {
    bytes += 100 + JSON.stringify(structure ?? fields ?? {}).length;
    for (const surface of new Set(Object.values(surfaces))) bytes += 40 + (surface?.patch.byteLength ?? 0);
  }
  return bytes;
}

const LONGEST_READ = 256;
const BATCH_BYTES = 2 ** 20;

/** Reads changes in batches, which grow while the changes are small. */
export async function* eachChange(
  history: HistoryReader,
  ids: readonly number[],
): AsyncGenerator<[id: number, change: Change | undefined]> {
  for (let at = 0, count = 1; at < ids.length;) {
    const batch = ids.slice(at, (at += count));
    const changes = await history.changes(batch);
    const bytes = [...changes.values()].reduce((sum, change) => sum + changeBytes(change), 0);
    count = bytes < BATCH_BYTES ? Math.min(2 * count, LONGEST_READ) : Math.ceil(count / 2);
    for (const id of batch) yield [id, changes.get(id)];
  }
}

const unreadable = (cause?: unknown): Error =>
  new Error('That part of the undo history is damaged. The picture is unchanged.', { cause });

/** Looks steps up on a walk towards the root, reading further ahead the longer the walk gets. */
function stepFinder(history: HistoryReader): (id: number | undefined) => Promise<Step> {
  let page = new Map<number, Step>();
  let length = 1;
  return async (id) => {
    if (id === undefined) throw unreadable();
    if (!page.has(id)) {
      page = await history.steps(id - length + 1, id);
      length = Math.min(4 * length, LONGEST_READ);
    }
    const step = page.get(id);
    if (!step) throw unreadable();
    return step;
  };
}

export interface Arrival extends Snapshot {
  readonly step: Step;
  /** The steps whose `next` now leads to where we arrived. */
  readonly relinked: readonly Step[];
}

/** Undoes up to the common ancestor of two steps, then redoes down to `target`. `onProgress` hears 0 to 1. */
export async function travel(
  history: HistoryReader,
  start: Snapshot,
  from: Step,
  target: number,
  onProgress?: (done: number) => void,
): Promise<Arrival> {
  const [findAbove, findBelow] = [stepFinder(history), stepFinder(history)];
  const step = await findBelow(target);
  const ascent: number[] = [];
  const descent: number[] = [];
  const relinked: Step[] = [];
  for (let up = from, down = step; up.id !== down.id;) {
    if (up.id > down.id) {
      ascent.push(up.id);
      up = up.parent === down.id ? down : await findAbove(up.parent);
    } else {
      const next = down.id;
      descent.push(next);
      down = down.parent === up.id ? up : await findBelow(down.parent);
      if (down.next !== next) relinked.push({ ...down, next });
    }
  }
  const route = [...ascent, ...descent.reverse()];
  let { picture, focus } = start;
  let done = 0;
  for await (const [, change] of eachChange(history, route)) {
    if (!change) throw unreadable();
    try {
      ({ picture, focus } = await inSlices(
        applyEdit(picture, done++ < ascent.length ? change.undo : change.redo),
      ));
      if (done === route.length) checkPicture(picture);
    } catch (error) {
      throw unreadable(error);
    }
    onProgress?.(done / route.length);
  }
  return { picture, focus: existingCel(picture, focus), step, relinked };
}
