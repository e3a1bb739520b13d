import type { Table } from '../tables/table.js';
import { clipLine } from './clip-line.js';
import { clipPolygon } from './clip-polygon.js';
import { deCasteljau } from './de-casteljau.js';
import { scanFill } from './scan-fill.js';
import { seedFill } from './seed-fill.js';
import type { Solution, Topic } from './topic.js';
import { transform } from './transform.js';
import { triangle } from './triangle.js';
import { viewport } from './viewport.js';

/** What the Lab and `jaggies solve` offer. */
export const topics: readonly Topic[] = [
  clipLine,
  clipPolygon,
  transform,
  viewport,
  scanFill,
  triangle,
  seedFill,
  deCasteljau,
];

export function findTopic(id: string): Topic {
  const topic = topics.find((candidate) => candidate.id === id);
  if (!topic) throw new RangeError(`Unknown topic "${id}". Known: ${topics.map(({ id }) => id).join(', ')}`);
  return topic;
}

export const tableOf = ({ columns, steps }: Solution): Table => ({
  columns,
  rows: steps.map(({ cells }) => columns.map(({ id }) => cells[id])),
});
