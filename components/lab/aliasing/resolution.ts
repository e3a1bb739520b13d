import { html, type TemplateResult } from 'lit';
import {
  atResolution,
  BASE_SIDE,
  bufferBytes,
  specimens,
  vectorBytes,
} from '../../../src/lab/aliasing/resolution.js';
import { glowing } from '../../../src/lab/demo/light.js';
import type { Primitive } from '../../../src/raster/shape.js';
import { choicesOf, type Demo } from '../demo/demo.js';
import { captioned, gridLines, outline, screen, viewBoxOf, wholeWidth } from '../demo/screen.js';

const FACTORS = [1, 2, 4];
const FINEST = BASE_SIDE * Math.max(...FACTORS);

const size = (bytes: number, reckoning: string): TemplateResult =>
  html`<b class="bytes">${bytes.toLocaleString('en')} bytes</b>${reckoning}`;

function rasterPane(shape: Primitive, factor: number, bits: number): TemplateResult {
  const coverage = atResolution(shape, factor, bits);
  const { window } = coverage;
  const pixels = `${window.width} × ${window.height} pixels`;
  return captioned(
    `${factor}× resolution`,
    screen(glowing(coverage), {
      label: `The ${shape.kind} on ${pixels}`,
      guides: gridLines(window),
      columns: FINEST,
    }),
    size(bufferBytes(window, bits), `${pixels} × ${bits} ${bits === 1 ? 'bit' : 'bits'}`),
  );
}

function vectorPane(shape: Primitive): TemplateResult {
  const { kind, ...numbers } = shape;
  const viewBox = viewBoxOf({ x: 0, y: 0, width: BASE_SIDE, height: BASE_SIDE });
  return captioned(
    'Vector form',
    html`<div
      class="screen"
      role="img"
      aria-label="The ${kind} itself, with no pixels"
      .style=${wholeWidth(FINEST)}
    >
      <svg viewBox=${viewBox}>${outline(shape, 'vector')}</svg>
    </div>`,
    size(vectorBytes(shape), `${kind}(${Object.values(numbers).join(', ')}), width 1`),
  );
}

export const resolution: Demo = {
  id: 'resolution',
  name: 'Resolution',
  lesson:
    'Twice the resolution halves each stair and takes four times the memory, and the stairs are still there. More bits a pixel buy greys to soften them. The vector form is a few numbers at any size, but a raster screen must still turn it into pixels.',
  options: [
    {
      id: 'shape',
      label: 'Specimen',
      type: 'choice',
      initial: 'circle',
      choices: choicesOf({ line: 'Line', circle: 'Circle', ellipse: 'Ellipse' }),
    },
    {
      id: 'bits',
      label: 'Depth',
      type: 'choice',
      initial: '1',
      choices: choicesOf({
        1: '1 bit: on or off',
        2: '2 bits: 4 greys',
        8: '8 bits: 256 greys',
        24: '24 bits: full colour',
      }),
    },
  ],
  view({ shape, bits }) {
    const specimen = specimens[String(shape)];
    return html`<div class="figures four">
      ${FACTORS.map((factor) => rasterPane(specimen, factor, Number(bits)))}${vectorPane(specimen)}
    </div>`;
  },
};
