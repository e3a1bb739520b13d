// Races every algorithm against Skia, in turns in this process: npm run bench -- skia
import { skiaPainter } from './skia-painter.js';
import { bundled, ratioRow, speedRow } from './timing.js';

const TARGETS = {
  bresenham: 1,
  midpoint: 1,
  dda: 0.7,
  'pixel-art': 0.7,
  wu: 0.6,
  'area-box': 0.35,
  'area-cone': 0.15,
  supersample: 0.1,
};
const ROUNDS = 7;

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The clock also counts other programs, and processor time also counts other threads, so the lesser is taken. */
function timed(work) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(before);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/** Each prepares a run. The best time of each, since a run that collects another's garbage can take twice as long. */
function bestInTurns(rounds, ...preparers) {
  const best = preparers.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    preparers.forEach((prepare, side) => (best[side] = Math.min(best[side], timed(prepare()))));
  return best;
}

function* speedRows({ SIZE, ids, casesOf, byDraw, byEditor }) {
  const skia = skiaPainter(SIZE);
  const bySkia = (items) => (skia.clear(), () => skia.paint(items));
  const editorRows = [];
  // As in a long session, all the code has been compiled and has seen every algorithm.
  for (const id of ids)
    for (const { items } of casesOf(id)) for (const by of [byDraw, byEditor]) by(id, items.slice(0, 12))();
  for (const id of [...Object.keys(TARGETS), ...ids.filter((id) => !(id in TARGETS))]) {
    const results = casesOf(id).map(({ name, items }) => {
      const rounds = id in TARGETS ? ROUNDS : 3;
      const [ours, theirs, editor] = bestInTurns(
        rounds,
        () => byDraw(id, items),
        () => bySkia(items),
        () => byEditor(id, items),
      );
      return { name, ours, theirs, editor };
    });
    const mean = (field) => geometricMean(results.map((result) => result[field]));
    const [worst] = results.toSorted((a, b) => a.theirs / a.ours - b.theirs / b.ours);
    const row = (work, atLeast, times) => speedRow(work, 'Skia', atLeast, times);
    yield row(`\`${id}\``, TARGETS[id], [mean('ours'), mean('theirs')]);
    if (!(id in TARGETS)) continue;
    yield row(`its worst case: ${worst.name}`, Number((TARGETS[id] / 5).toPrecision(2)), [
      worst.ours,
      worst.theirs,
    ]);
    editorRows.push(
      ratioRow(`\`${id}\`, through mask and ink into tiles`, '`draw`', 3, [mean('editor'), mean('ours')]),
    );
  }
  yield* editorRows;
}

function* errorRows({ smallItems, SMALL, trueAreas, alphasByDraw }) {
  const skia = skiaPainter(SMALL);
  const errors = { ours: 0, skia: 0 };
  for (const item of smallItems) {
    skia.clear();
    skia.paint([item]);
    const [bytes, coverages] = [skia.bytes(), alphasByDraw(item)];
    trueAreas(item.shape, item.options, SMALL).forEach((area, at) => {
      errors.ours = Math.max(errors.ours, Math.abs(coverages[at] - 255 * area));
      errors.skia = Math.max(errors.skia, Math.abs(bytes[4 * at + 3] - 255 * area));
    });
  }
  const against = 'the true area';
  yield {
    work: 'greatest error of `area-box`, with rounding to 8 bits',
    against,
    atMost: 1,
    value: errors.ours,
    unit: ' / 255',
  };
  yield { work: 'greatest error of Skia', against, value: errors.skia, unit: ' / 255' };
}

function* growthRows({ byDraw, wanderingPath }) {
  const nLogN = Math.round((100_000 * Math.log(100_000)) / (1000 * Math.log(1000)));
  const paths = [100_000, 1000].map((count) => [0, 1].map((variant) => wanderingPath(count, variant)));
  for (const id of ['bresenham', 'wu', 'area-box', 'area-cone', 'supersample']) {
    // The two variants take turns, so that the data is parsed each time.
    const runs = paths.map((both) => () => byDraw(id, both.reverse().slice(1)));
    yield ratioRow(
      `\`${id}\`, a filled path of 100,000 segments`,
      '1,000 segments',
      nLogN,
      bestInTurns(2, ...runs),
    );
  }
}

export async function* skia() {
  const cases = await import(await bundled('skia-cases.js'));
  yield* speedRows(cases);
  yield* errorRows(cases);
  yield* growthRows(cases);
}
