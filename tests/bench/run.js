// Prints a Markdown table for each suite named, or for all: npm run bench -- [SUITE…]
import { cpus } from 'node:os';
import { colour } from './colour.js';
import { editor } from './editor.js';
import { files } from './file-growth.js';
import { growth } from './growth.js';
import { pauses } from './pauses.js';
import { fills, png } from './races.js';
import { raster } from './raster.js';
import { skia } from './skia.js';
import { shapes } from './shapes.js';
import { storage } from './storage.js';
import { tiles } from './tiles.js';
import { timeline } from './timeline.js';

const suites = {
  raster,
  skia,
  fills,
  png,
  editor,
  colour,
  shapes,
  tiles,
  timeline,
  storage,
  growth,
  files,
  pauses,
};
const shape = (value) => Number(value.toPrecision(3)).toLocaleString('en');

function line({ work, against = '', atLeast, atMost, value, unit, times = [] }) {
  const met = atLeast === undefined ? value <= (atMost ?? Infinity) : value >= atLeast;
  const target = atLeast === undefined ? (atMost === undefined ? '' : `≤ ${atMost}`) : `≥ ${atLeast}`;
  const result = `${shape(value)}${unit}${met ? '' : ', **missed**'}`;
  return `| ${[work, against, target, result, times.map(shape).join(' / ')].join(' | ')} |`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = names.find((name) => !Object.hasOwn(suites, name));
if (unknown) throw new Error(`Unknown suite "${unknown}". Known: ${Object.keys(suites).join(', ')}`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) {
  console.log(
    `\n## ${name}\n\n| Work | Against | Target | Result | ms, ours / other |\n|---|---|---|---|---|`,
  );
  for await (const row of suites[name]()) console.log(line(row));
}
