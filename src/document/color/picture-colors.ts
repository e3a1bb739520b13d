import { alpha, blue, green, red, type Color } from '../../pixels/color.js';
import { boundsOf } from '../../pixels/rect.js';
import { forEachTileIn, type Surface } from '../../pixels/surface.js';
import { offsetInTile, TILE_SIZE } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';

/** A colour of the picture, and how many pixels have it. */
export interface Tally {
  readonly color: Color;
  pixels: number;
}

/** Past this many, as in a photograph, near colours are counted as one. */
const MOST_TALLIES = 1 << 15;

/** Counts the colours of the cels, leaving out what is fully transparent. */
export function* countColors(cels: readonly Surface[]): Work<Tally[]> {
  let tallies = new Map<number, Tally>();
  let keptBits = 0xffffffff;

  function count(color: Color, pixels: number): void {
    if (alpha(color) === 0) return;
    const tally = tallies.get(color & keptBits);
    if (tally) tally.pixels += pixels;
    else tallies.set(color & keptBits, { color, pixels });
  }

  function coarsen(): void {
    const finer = tallies;
    tallies = new Map();
    keptBits = (keptBits << 1) & 0xfefefefe;
    for (const { color, pixels } of finer.values()) count(color, pixels);
  }

  function countRow(cel: Surface, tileRow: number): void {
    forEachTileIn(
      cel,
      { ...boundsOf(cel), y: tileRow * TILE_SIZE, height: TILE_SIZE },
      (column, row, part) => {
        const tile = cel.rows[row][column];
        if (typeof tile === 'number') return count(tile, part.width * part.height);
        for (let y = 0; y < part.height; y++) {
          for (let x = 0; x < part.width; x++) count(tile[offsetInTile(x, y)], 1);
        }
        while (tallies.size > MOST_TALLIES) coarsen();
      },
    );
  }

  for (const [index, cel] of cels.entries()) {
    for (const row of cel.rows.keys()) {
      countRow(cel, row);
      yield (index + row / cel.rows.length) / cels.length;
    }
  }
  return [...tallies.values()];
}

const CHANNELS = [red, green, blue, alpha];

interface Cluster {
  readonly tallies: readonly Tally[];
  /** For each channel. */
  readonly means: readonly number[];
  /** For each channel, the sum of the pixels' squared distances from the mean. */
  readonly spreads: readonly number[];
}

function clusterOf(tallies: readonly Tally[]): Cluster {
  const sum = (value: (color: Color) => number): number =>
    tallies.reduce((total, { color, pixels }) => total + value(color) * pixels, 0);
  const pixels = sum(() => 1);
  const means = CHANNELS.map((channel) => sum(channel) / pixels);
  const spreads = CHANNELS.map((channel, at) => sum((color) => (channel(color) - means[at]) ** 2));
  return { tallies, means, spreads };
}

const widestSpread = ({ spreads }: Cluster): number => Math.max(...spreads);

function halves(cluster: Cluster): Cluster[] {
  const at = cluster.spreads.indexOf(widestSpread(cluster));
  const isLow = ({ color }: Tally): boolean => CHANNELS[at](color) < cluster.means[at];
  return [cluster.tallies.filter(isLow), cluster.tallies.filter((tally) => !isLow(tally))].map(clusterOf);
}

function mostTypical({ tallies, means }: Cluster): Color {
  const distance = ({ color }: Tally): number =>
    CHANNELS.reduce((total, channel, at) => total + (channel(color) - means[at]) ** 2, 0);
  return tallies.reduce((best, tally) => (distance(tally) < distance(best) ? tally : best)).color;
}

/** At most `most` of the counted colours, chosen to stand for all: the most varied cluster is halved until there are enough. */
export function chiefColors(tallies: readonly Tally[], most: number): Color[] {
  if (tallies.length <= most) return tallies.map(({ color }) => color);
  const clusters = [clusterOf(tallies)];
  while (clusters.length < most) {
    const widest = clusters.reduce((a, b) => (widestSpread(b) > widestSpread(a) ? b : a));
    clusters.splice(clusters.indexOf(widest), 1, ...halves(widest));
  }
  return clusters.map(mostTypical);
}
