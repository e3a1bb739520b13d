import { stepTable } from '../lab/steps/step-table.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { algorithmKindOf } from '../raster/curve/curve.js';
import { trace } from '../raster/results.js';
import { checkCount, optionsFrom, parseRequest, SHAPE_HELP, standardId } from './shape-request.js';
import type { Subcommand } from './subcommand.js';
import { reportWriter } from './table-formats.js';

const help = `Usage: jaggies trace SHAPE [OPTIONS]

Prints an algorithm's steps, as a textbook tabulates them:
  jaggies trace line 9,18 14,22 --algorithm bresenham

  --algorithm ID      by default bresenham, or midpoint for a circle or ellipse
  --format FORMAT     table (the default), csv, markdown, latex or json
${SHAPE_HELP}`;

function run(words: readonly string[]): void {
  const request = parseRequest(words, ['algorithm', 'format']);
  const { shape, flags } = request;
  const kind = algorithmKindOf(shape);
  const algorithm = findAlgorithm(kind, flags.get('algorithm') ?? standardId(kind));
  const options = optionsFrom(request, [algorithm]);
  const write = reportWriter(flags.get('format'));
  checkCount('steps', shape, algorithm.id, options);
  process.stdout.write(
    write({
      table: () => stepTable(shape, algorithm.id, options),
      records: () => trace(shape, algorithm.id, options),
    }),
  );
}

export const subcommand: Subcommand = { help, run };
