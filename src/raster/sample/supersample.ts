import { forEveryKind } from './every-kind.js';
import { pointSampling, samplesOption, type Pattern } from './point-sampling.js';

/** The centres of the pixel's n × n cells. */
const grid: Pattern = (_x, _y, options, offsets) => {
  const n = Number(options.samples);
  for (let row = 0, i = 0; row < n; row++) {
    for (let column = 0; column < n; column++) {
      offsets[i++] = (column + 0.5) / n - 0.5;
      offsets[i++] = (row + 0.5) / n - 0.5;
    }
  }
};

export const supersample = forEveryKind({
  id: 'supersample',
  name: 'Supersampling',
  description: 'Tests an even grid of points in each pixel, and averages them.',
  options: [samplesOption],
  ...pointSampling(grid, { fixed: true }),
});
