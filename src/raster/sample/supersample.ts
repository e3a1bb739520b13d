import { forEveryKind } from './every-kind.js';
import { pointSampling, samplesOption, type Pattern } from './point-sampling.js';

/** The centres of the pixel's n × n cells. */
const grid: Pattern = (x, y, options, take) => {
  const n = Number(options.samples);
  for (let row = 0; row < n; row++) {
    for (let column = 0; column < n; column++) take(x - 0.5 + (column + 0.5) / n, y - 0.5 + (row + 0.5) / n);
  }
};

export const supersample = forEveryKind({
  id: 'supersample',
  name: 'Supersampling',
  description: 'Tests an even grid of points in each pixel, and averages them.',
  options: [samplesOption],
  ...pointSampling(grid),
});
