import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { brightnessCurve, lineAt } from '../../../src/lab/aliasing/turning-line.js';
import { coverageIn, overlaid } from '../../../src/lab/grid/coverage-window.js';
import { glowing } from '../../../src/lab/demo/light.js';
import type { Algorithm } from '../../../src/raster/algorithm.js';
import { algorithmsFor, findAlgorithm } from '../../../src/raster/catalogue.js';
import type { Demo } from '../demo/demo.js';
import { captioned, screen } from '../demo/screen.js';
import { algorithmOption } from './algorithm-option.js';

const ALWAYS_PLOTTED = ['bresenham', 'wu', 'area-box'];
const CORNER = { x: -2, y: -21, width: 24, height: 24 };
const PLOT = { left: 52, right: 580, top: 14, bottom: 400 };

function plot(series: readonly Algorithm[], degrees: number): TemplateResult {
  const curves = series.map(({ id }) => brightnessCurve(id));
  const [low, high] = [6, Math.max(11, Math.ceil(10 * Math.max(...curves.flat())))];
  const x = (angle: number): number => PLOT.left + (angle / 90) * (PLOT.right - PLOT.left);
  const y = (value: number): number =>
    PLOT.bottom - ((10 * value - low) / (high - low)) * (PLOT.bottom - PLOT.top);
  const level = (value: number): SVGTemplateResult =>
    svg`<path class="rule" d="M${PLOT.left} ${y(value)}H${PLOT.right}" />
      <text x=${PLOT.left - 8} y=${y(value) + 5} text-anchor="end">${value.toFixed(1)}</text>`;
  const upright = (angle: number): SVGTemplateResult =>
    svg`<path class="rule" d="M${x(angle)} ${PLOT.top}V${PLOT.bottom}" />
      <text x=${x(angle)} y=${PLOT.bottom + 22} text-anchor="middle">${angle}°</text>`;
  const curve = (values: readonly number[], index: number): SVGTemplateResult =>
    svg`<g class="series-${index}">
      <polyline points=${values.map((value, angle) => `${x(angle)},${y(value)}`).join(' ')} />
      <circle cx=${x(degrees)} cy=${y(values[degrees])} r=${7 - index} />
    </g>`;
  const summary = series.map(({ name }, index) => `${name} ${curves[index][45].toFixed(2)}`).join(', ');
  return html`<svg
    class="plot"
    viewBox="0 0 600 430"
    role="img"
    aria-label="Brightness against angle. At 45°: ${summary}"
  >
    ${Array.from({ length: high - low + 1 }, (_, step) => level((low + step) / 10))}
    ${[0, 15, 30, 45, 60, 75, 90].map(upright)}
    <path class="marker" d="M${x(degrees)} ${PLOT.top}V${PLOT.bottom}" />
    ${curves.map(curve)}
  </svg>`;
}

function pane({ id, name }: Algorithm, index: number, degrees: number): TemplateResult {
  const rays = [0, degrees].map((angle) => coverageIn(CORNER, { ...lineAt(angle), x0: 0, y0: 0 }, id));
  return html`<figure class="ray">
    ${screen(glowing(overlaid(CORNER, rays)), { label: `A level line and one at ${degrees}°, by ${name}` })}
    <figcaption>
      <svg class="key series-${index}" viewBox="0 0 44 10" aria-hidden="true">
        <polyline points="0,5 44,5" />
      </svg>
      ${name}<b>${brightnessCurve(id)[degrees].toFixed(2)}</b>
    </figcaption>
  </figure>`;
}

export const brightness: Demo = {
  id: 'brightness',
  name: 'Brightness',
  lesson:
    'Bresenham and Wu give each column one pixel’s worth of light. A diagonal is √2 times as long as a level line across the same columns, so it is only 0.71 as bright. Area sampling gives light by area, and stays level.',
  options: [
    { id: 'angle', label: 'Degrees', type: 'number', initial: 45, min: 0, max: 90, integer: true },
    algorithmOption(
      'also',
      'Also plot',
      'gupta-sproull',
      algorithmsFor('line').filter(({ id }) => !ALWAYS_PLOTTED.includes(id)),
    ),
  ],
  view({ angle, also }) {
    const series = [...ALWAYS_PLOTTED, String(also)].map((id) => findAlgorithm('line', id));
    return html`<div class="figures">
      ${captioned('Light for each pixel of length, against angle', plot(series, Number(angle)))}
      <div class="rays">${series.map((algorithm, index) => pane(algorithm, index, Number(angle)))}</div>
    </div>`;
  },
};
