import type { Change } from './change.js';
import type { Head, JournalEntry } from './journal.js';
import { eachChange, type HistoryReader, type Step } from './tree.js';

const PAGE = 1000;

/**
 * A document with every step that can be reached from its head, numbered from 0: what a copy or a file is made of.
 * A step that cannot be read cuts off those beyond it.
 */
export async function wholeHistory(history: HistoryReader, head: Head): Promise<JournalEntry> {
  const steps = new Map<number, Step>();
  for (let first = head.rootId; first < head.stepCount; first += PAGE) {
    const page = await history.steps(first, Math.min(first + PAGE, head.stepCount) - 1);
    for (const [id, step] of page) steps.set(id, step);
  }
  steps.set(head.step.id, head.step);
  const ids = [...steps.keys()].sort((a, b) => a - b);
  const changes = new Map<number, Change>();
  for await (const [id, change] of eachChange(history, ids)) if (change) changes.set(id, change);

  const parentOf = (id: number): Step | undefined =>
    changes.has(id) ? steps.get(steps.get(id)?.parent ?? -1) : undefined;
  let root = head.step;
  for (let above = parentOf(root.id); above; above = parentOf(root.id)) root = above;
  const newIds = new Map([[root.id, 0]]);
  for (const id of ids) if (newIds.has(parentOf(id)?.id ?? -1)) newIds.set(id, newIds.size);

  const kept: Step[] = [];
  const keptChanges = new Map<number, Change>();
  for (const [oldId, id] of newIds) {
    const { label, time, parent = -1, next = -1 } = steps.get(oldId) as Step;
    const leadsOn = parentOf(next)?.id === oldId;
    kept.push({
      id,
      label,
      time,
      ...(id > 0 && { parent: newIds.get(parent) }),
      ...(leadsOn && { next: newIds.get(next) }),
    });
    if (id > 0) keptChanges.set(id, changes.get(oldId) as Change);
  }
  const step = kept[newIds.get(head.step.id) as number];
  return { head: { ...head, step, rootId: 0, stepCount: kept.length }, steps: kept, changes: keptChanges };
}

/** The document as it stands, with its current step as the only one. */
export function withoutHistory(head: Head): JournalEntry {
  const step = { id: 0, label: head.step.label, time: head.step.time };
  return { head: { ...head, step, rootId: 0, stepCount: 1 }, steps: [step], changes: new Map() };
}
