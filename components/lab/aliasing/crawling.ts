import { html, type TemplateResult } from 'lit';
import { lineAt } from '../../../src/lab/aliasing/turning-line.js';
import { coverageIn } from '../../../src/lab/grid/coverage-window.js';
import { glowing } from '../../../src/lab/demo/light.js';
import { algorithmsFor, findAlgorithm } from '../../../src/raster/catalogue.js';
import type { Demo } from '../demo/demo.js';
import { captioned, gridLines, outline, screen } from '../demo/screen.js';
import { algorithmOption } from './algorithm-option.js';

const NEAR = { x: -22, y: -10, width: 45, height: 21 };
const FAR = { x: -150, y: -30, width: 301, height: 61 };

const degreesAt = (phase: number): number => 180 * phase;

function pane(id: string, degrees: number, guided: boolean): TemplateResult {
  const { name, antialiased } = findAlgorithm('line', id);
  const line = lineAt(degrees);
  const guides = guided ? [gridLines(NEAR), outline(lineAt(degrees, NEAR.width), 'guide')] : undefined;
  return captioned(
    name,
    [
      screen(glowing(coverageIn(NEAR, line, id)), {
        label: `A turning line by ${name}, magnified`,
        window: NEAR,
        guides,
      }),
      screen(glowing(coverageIn(FAR, line, id)), {
        label: 'The same from further off',
        smooth: true,
        columns: NEAR.width,
      }),
    ],
    antialiased
      ? 'Light flows from one pixel to the next, so the line only turns.'
      : 'A pixel is on or off, so each stair jumps along the line.',
  );
}

export const crawling: Demo = {
  id: 'crawling',
  name: 'Crawling',
  lesson:
    'A line turns slowly about its middle. Its stairs race along it, fastest when it is nearly level or upright, and the eye follows them instead of the line. Antialiasing stops the crawl without adding a pixel to the screen.',
  options: [
    algorithmOption('left', 'Left', 'bresenham', algorithmsFor('line')),
    algorithmOption('right', 'Right', 'area-box', algorithmsFor('line')),
    { id: 'ideal', label: 'Grid and ideal', type: 'flag', initial: false },
  ],
  motion: {
    label: 'Angle',
    start: 0.03,
    seconds: () => 180,
    text: (phase) => `${degreesAt(phase).toFixed(1)}°`,
  },
  view: ({ left, right, ideal }, phase) =>
    html`<div class="figures">
      ${[left, right].map((id) => pane(String(id), degreesAt(phase), ideal === true))}
    </div>`,
};
