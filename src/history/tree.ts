import { applyEdit, type Change, type Snapshot } from './change.js';

/** A node of the undo tree. Ids count up from the root's 0, so a parent's is below its children's. */
export interface Step {
  readonly id: number;
  readonly parent?: number;
  /** The child that redo leads to: the one last visited. */
  readonly next?: number;
  readonly label: string;
  /** Milliseconds since 1970. */
  readonly time: number;
}

/** Reads the tree a piece at a time, so that it need not be in memory. */
export interface HistoryReader {
  step(id: number): Promise<Step>;
  /** The change between a step's parent and the step. */
  change(id: number): Promise<Change>;
}

export const rootStep = (label: string): Step => ({ id: 0, label, time: Date.now() });

export interface Arrival extends Snapshot {
  readonly step: Step;
  /** The steps whose `next` now leads to where we arrived. */
  readonly relinked: readonly Step[];
}

/** Undoes up to the common ancestor of two steps, then redoes down to `target`. */
export async function travel(
  history: HistoryReader,
  start: Snapshot,
  from: Step,
  target: number,
): Promise<Arrival> {
  const step = await history.step(target);
  const descent: number[] = [];
  const relinked: Step[] = [];
  let snapshot: Snapshot = { picture: start.picture, focus: start.focus };
  let up = from;
  let down = step;
  while (up.id !== down.id) {
    if (up.id > down.id) {
      snapshot = applyEdit(snapshot.picture, (await history.change(up.id)).undo);
      up = await parentOf(history, up);
    } else {
      const next = down.id;
      descent.push(next);
      down = await parentOf(history, down);
      if (down.next !== next) relinked.push({ ...down, next });
    }
  }
  for (const id of descent.reverse()) snapshot = applyEdit(snapshot.picture, (await history.change(id)).redo);
  return { ...snapshot, step, relinked };
}

function parentOf(history: HistoryReader, { id, parent }: Step): Promise<Step> {
  if (parent === undefined || !(parent < id)) throw new RangeError(`Undo step ${id} is damaged`);
  return history.step(parent);
}
