import { html, svg, type TemplateResult } from 'lit';
import {
  discsAt,
  DRIFT_WINDOW,
  sampleDiscs,
  type SampledDiscs,
} from '../../../src/lab/aliasing/drifting-discs.js';
import { glowing } from '../../../src/lab/demo/light.js';
import { algorithmsFor, findAlgorithm } from '../../../src/raster/catalogue.js';
import type { Circle } from '../../../src/raster/shape.js';
import type { Demo } from '../demo/demo.js';
import { captioned, gridLines, outline, screen } from '../demo/screen.js';
import { algorithmOption } from './algorithm-option.js';

const { width, height } = DRIFT_WINDOW;
const centres = Array.from(
  { length: width * height },
  (_, at) => `M${at % width} ${Math.floor(at / width)}h0`,
).join('');
const samplePoints = svg`<path class="samples" d=${centres} />`;

function pane(
  title: string,
  discs: readonly Circle[],
  { coverage, ink }: SampledDiscs,
  guides: unknown,
): TemplateResult {
  const row = (name: string, values: readonly number[]): TemplateResult =>
    html`<tr>
      <th scope="row">${name}</th>
      ${values.map((value) => html`<td>${value.toFixed(2)}</td>`)}
    </tr>`;
  return captioned(title, [
    screen(glowing(coverage), { label: `Three drifting discs: ${title}`, guides }),
    html`<table>
      <thead>
        <tr>
          ${['Disc', 'Small', 'Middle', 'Large'].map((name) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${row(
          'True area',
          discs.map(({ r }) => Math.PI * r * r),
        )}${row('Light given', ink)}
      </tbody>
    </table>`,
  ]);
}

export const popping: Demo = {
  id: 'popping',
  name: 'Popping',
  lesson:
    'Three discs drift without changing size. Sampled only at pixel centres, they swell, shrink and jump, and the smallest vanishes whenever it falls between centres. Sampled by area, each keeps its light.',
  options: [
    algorithmOption(
      'sampler',
      'Right',
      'area-box',
      algorithmsFor('circle').filter(({ cover }) => cover),
    ),
    { id: 'outlines', label: 'Grid and ideal', type: 'flag', initial: true },
  ],
  motion: { label: 'Drift', start: 0, seconds: () => 24, text: (phase) => `${Math.round(100 * phase)} %` },
  view({ sampler, outlines }, phase) {
    const discs = discsAt(phase);
    const guides = outlines
      ? [gridLines(DRIFT_WINDOW), discs.map((disc) => outline(disc, 'guide'))]
      : undefined;
    const { id, name } = findAlgorithm('circle', String(sampler));
    return html`<div class="figures">
      ${pane('Point sampling', discs, sampleDiscs(discs, 'supersample', { samples: 1 }), guides && [samplePoints, guides])}
      ${pane(name, discs, sampleDiscs(discs, id), guides)}
    </div>`;
  },
};
