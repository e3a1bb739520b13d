import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { glowing } from '../../../src/lab/demo/light.js';
import { FULL_RATE, greenPhosphor } from '../../../src/lab/displays/phosphor.js';
import {
  rasterBeamAt,
  rasterGlow,
  sweepsOf,
  type RasterBeam,
} from '../../../src/lab/displays/raster-scan.js';
import { frameBufferOf, sceneOf, SCREEN } from '../../../src/lab/displays/scene.js';
import { BLACK } from '../../../src/pixels/color.js';
import type { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import type { Demo } from '../demo/demo.js';
import { captioned, gridLines, screen, viewBoxOf, wholeWidth } from '../demo/screen.js';
import { beamSpot, darkPath } from './beam.js';
import { shapesOption } from './shapes-option.js';

const bitAt = (buffer: FrameBuffer, x: number, y: number): number => Number(buffer.getPixel(x, y) !== BLACK);

function digits(buffer: FrameBuffer): SVGTemplateResult[] {
  return Array.from(buffer.pixels, (_, index) => {
    const [x, y] = [index % buffer.width, Math.floor(index / buffer.width)];
    const bit = bitAt(buffer, x, y);
    const cell = bit ? svg`<rect class="set" x=${x - 0.5} y=${y - 0.5} width="1" height="1" />` : undefined;
    return svg`${cell}<text class="bit-${bit}" x=${x} y=${y + 0.25}>${bit}</text>`;
  });
}

/** The digits have an SVG of their own, so that they are not painted again as the reading moves. */
function matrix(buffer: FrameBuffer, shapes: number, { pixel }: RasterBeam): TemplateResult {
  const reading = pixel
    ? svg`<rect class="read" x="-0.5" y=${pixel.y - 0.5} width=${pixel.x + 1} height="1" />
        <rect class="guide" x=${pixel.x - 0.5} y=${pixel.y - 0.5} width="1" height="1" />`
    : undefined;
  return html`<div
    class="screen matrix"
    role="img"
    aria-label="The frame buffer as a matrix: 1 where a shape passes, else 0"
    .style=${wholeWidth(SCREEN.width)}
  >
    <svg viewBox=${viewBoxOf(SCREEN)}>${guard([shapes], () => digits(buffer))}</svg>
    <svg class="over" viewBox=${viewBoxOf(SCREEN)}>${reading}</svg>
  </div>`;
}

function doing({ sweep, pixel }: RasterBeam, interlaced: boolean): string {
  const field = interlaced ? `${sweep.field === 0 ? 'Even' : 'Odd'} rows. ` : '';
  if (pixel) return `${field}Scanning row ${pixel.y}.`;
  return sweep.kind === 'vertical retrace'
    ? 'Vertical retrace: back to the top, with the beam off.'
    : `${field}Horizontal retrace to row ${sweep.to.y}, with the beam off.`;
}

export const rasterScan: Demo = {
  id: 'raster',
  name: 'Raster scan',
  lesson: `The beam sweeps every row, and the frame buffer tells it when to be on. The phosphor fades fast, so all is redrawn ${FULL_RATE} times a second, however many shapes there are. Interlacing draws the even rows and then the odd, so light reaches each part of the screen twice as often.`,
  options: [shapesOption, { id: 'interlaced', label: 'Interlaced', type: 'flag', initial: false }],
  motion: {
    label: 'Time',
    start: 0.725,
    seconds: () => 12,
    text: (phase) => `${((1000 * phase) / FULL_RATE).toFixed(1)} ms`,
  },
  view({ shapes, interlaced }, phase) {
    const buffer = frameBufferOf(sceneOf(Number(shapes)));
    const sweeps = sweepsOf(SCREEN, interlaced === true);
    const beam = rasterBeamAt(sweeps, phase);
    const { sweep, at, pixel } = beam;
    const bit = pixel ? bitAt(buffer, pixel.x, pixel.y) : 0;
    const trail = pixel ? svg`<path class="swept" d="M-0.5 ${at.y}H${at.x}" />` : darkPath(sweep.from, at);
    return html`<div class="figures">
      ${captioned(
        `Frame buffer: ${SCREEN.width} × ${SCREEN.height} bits`,
        matrix(buffer, Number(shapes), beam),
        pixel
          ? `Row ${pixel.y}, column ${pixel.x} holds ${bit}: beam ${bit ? 'on' : 'off'}.`
          : 'Nothing is read during a retrace.',
      )}
      ${captioned(
        `Screen: ${FULL_RATE} refreshes a second`,
        screen(glowing(rasterGlow(buffer, sweeps, phase), greenPhosphor), {
          label: 'The scene glowing on a raster screen, and fading behind the beam',
          guides: [gridLines(SCREEN), trail, beamSpot(at, bit === 1)],
        }),
        doing(beam, interlaced === true),
      )}
    </div>`;
  },
};
