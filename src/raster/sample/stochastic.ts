import { forEveryKind } from './every-kind.js';
import { pointSampling, samplesOption, type Pattern } from './point-sampling.js';

/** Stirs `value` into 32 bits that look random. */
function stir(hash: number, value: number): number {
  let bits = Math.imul(hash ^ value, 0x9e3779b1) + 0x7f4a7c15;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** One point anywhere in each of the pixel's n × n cells. Seed and pixel alone say where, so no clip can move it. */
const jitteredGrid: Pattern = (x, y, options, offsets) => {
  const n = Number(options.samples);
  const pixelHash = stir(stir(stir(0, Number(options.seed)), x), y);
  for (let row = 0, i = 0; row < n; row++) {
    for (let column = 0; column < n; column++) {
      const bits = stir(pixelHash, i);
      offsets[i++] = (column + (bits & 0xffff) / 0x10000) / n - 0.5;
      offsets[i++] = (row + (bits >>> 16) / 0x10000) / n - 0.5;
    }
  }
};

export const stochastic = forEveryKind({
  id: 'stochastic',
  name: 'Stochastic',
  description: 'Jitters the grid of points in each pixel, which trades regular patterns for noise.',
  options: [
    samplesOption,
    {
      id: 'seed',
      label: 'Seed',
      description: 'The same seed gives the same noise.',
      type: 'number',
      initial: 1,
      min: 0,
      max: 2 ** 32 - 1,
      integer: true,
    },
  ],
  ...pointSampling(jitteredGrid),
});
