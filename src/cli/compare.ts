import { extname } from 'node:path';
import { writePng } from '../formats/png/write.js';
import { comparisonImage } from '../lab/comparison/comparison-image.js';
import { differingPixels, measure, type Measures } from '../lab/comparison/measures.js';
import type { Table } from '../lab/tables/table.js';
import type { Algorithm } from '../raster/algorithm.js';
import { algorithmsFor, findAlgorithm } from '../raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../raster/curve/curve.js';
import { rasterize, type Pixel } from '../raster/results.js';
import type { Options } from '../raster/scan-convert.js';
import {
  checkCount,
  numberFlag,
  optionsFrom,
  parseRequest,
  SHAPE_HELP,
  standardId,
} from './shape-request.js';
import type { Subcommand } from './subcommand.js';
import { reportWriter } from './table-formats.js';
import { writeWhole } from './write-whole.js';

const help = `Usage: jaggies compare SHAPE [OPTIONS]

Prints how algorithms differ on a shape, and draws them side by side:
  jaggies compare line 0,0 20,7 --algorithms bresenham,wu --out compare.png

  --algorithms IDS    parted by commas, or all (the default)
  --format FORMAT     table (the default), csv, markdown, latex or json
  --out FILE          write a labelled PNG
  --scale N           the side of a magnified pixel in it
  --y-up              y grows upward in it, as in a textbook
  --no-ideal          leave out the ideal shape
${SHAPE_HELP}`;

interface Finding extends Partial<Measures> {
  readonly algorithm: string;
  /** How many pixels differ from the first algorithm's. */
  readonly differing: number;
}

const labels: Readonly<Record<keyof Finding, string>> = {
  algorithm: 'algorithm',
  count: 'pixels',
  differing: 'differ from first',
  gaps: 'gaps',
  greatestError: 'greatest error',
  meanError: 'mean error',
  inkPerLength: 'ink per length',
};

function tableOf(findings: readonly Finding[]): Table {
  const ids = (Object.keys(labels) as (keyof Finding)[]).filter((id) => id in findings[0]);
  return {
    columns: ids.map((id) => ({ id, label: labels[id] })),
    rows: findings.map((finding) => ids.map((id) => finding[id])),
  };
}

function findingsOf(shape: Shape, ids: readonly string[], options: Options): Finding[] {
  let first: Pixel[] | undefined;
  return ids.map((algorithm) => {
    checkCount('pixels', shape, algorithm, options);
    const pixels = rasterize(shape, algorithm, options);
    first ??= pixels;
    // Gaps, errors and ink are measures of a whole shape.
    const measures = options.clip ? { count: pixels.length } : measure(shape, pixels, options);
    return { algorithm, differing: differingPixels(first, pixels).length, ...measures };
  });
}

function chosenAlgorithms(kind: Algorithm['kind'], list = 'all'): Algorithm[] {
  if (list !== 'all') return list.split(',').map((id) => findAlgorithm(kind, id.trim()));
  // The others are compared with the first.
  return [...new Set([findAlgorithm(kind, standardId(kind)), ...algorithmsFor(kind)])];
}

function run(words: readonly string[]): void {
  const request = parseRequest(words, ['algorithms', 'format', 'out', 'scale'], ['y-up', 'no-ideal']);
  const { shape, flags } = request;
  const algorithms = chosenAlgorithms(algorithmKindOf(shape), flags.get('algorithms'));
  const ids = algorithms.map(({ id }) => id);
  const options = optionsFrom(request, algorithms);
  const write = reportWriter(flags.get('format'));
  const out = flags.get('out');
  const needless = ['scale', 'y-up', 'no-ideal'].find((name) => flags.has(name));
  if (!out && needless) throw new Error(`--${needless} needs --out`);
  if (out && extname(out).toLowerCase() !== '.png')
    throw new Error(`--out must name a .png file, not "${out}"`);

  const look = { scale: numberFlag(flags, 'scale'), yUp: flags.has('y-up'), ideal: !flags.has('no-ideal') };
  const sheet = out && comparisonImage(shape, ids, { ...options, ...look });
  const findings = findingsOf(shape, ids, options);
  if (sheet) writeWhole(out, writePng(sheet));
  process.stdout.write(write({ table: () => tableOf(findings), records: () => findings }));
}

export const subcommand: Subcommand = { help, run };
