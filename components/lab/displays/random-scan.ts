import { html, type TemplateResult } from 'lit';
import { glowing } from '../../../src/lab/demo/light.js';
import { FULL_RATE, greenPhosphor } from '../../../src/lab/displays/phosphor.js';
import {
  displayListOf,
  randomBeamAt,
  randomGlow,
  type DisplayList,
  type RandomBeam,
} from '../../../src/lab/displays/random-scan.js';
import { sceneOf, SCREEN } from '../../../src/lab/displays/scene.js';
import type { OptionValues } from '../../../src/raster/option.js';
import type { Primitive } from '../../../src/raster/shape.js';
import type { Demo } from '../demo/demo.js';
import { captioned, screen } from '../demo/screen.js';
import { beamSpot, darkPath } from './beam.js';
import { shapesOption } from './shapes-option.js';

/** Below this many refreshes a second, the eye sees flicker. */
const STEADY_RATE = 30;

const listOf = ({ shapes }: OptionValues): DisplayList => displayListOf(sceneOf(Number(shapes)));

const milliseconds = (time: number): string => `${((1000 * time) / FULL_RATE).toFixed(1)} ms`;

const commandText = ({ kind, ...numbers }: Primitive): string =>
  `${kind} ${Object.values(numbers).join(',')}`;

function listing({ commands }: DisplayList, { index, doing }: RandomBeam): TemplateResult {
  return html`<ol class="commands ${commands.length > 17 ? 'long' : ''}">
    ${commands.map(
      ({ shape }, at) =>
        html`<li aria-current=${at === index && doing !== 'waiting'}>${commandText(shape)}</li>`,
    )}
  </ol>`;
}

const doingText = ({ doing, index }: RandomBeam): string =>
  ({
    moving: `Moving to shape ${index + 1}, with the beam off.`,
    drawing: `Drawing shape ${index + 1}.`,
    waiting: 'The list is done: waiting for the next refresh.',
  })[doing];

export const randomScan: Demo = {
  id: 'random',
  name: 'Random scan',
  lesson: `The beam follows a display list from shape to shape, so there are no pixels and no stairs. But each shape takes time. Add shapes, and the first has faded before the beam returns to it: below about ${STEADY_RATE} refreshes a second, the picture flickers.`,
  options: [shapesOption],
  motion: {
    label: 'Time',
    start: 0.7,
    seconds: (settings) => 5 * listOf(settings).period,
    text: (phase, settings) => milliseconds(phase * listOf(settings).period),
  },
  view(settings, phase) {
    const list = listOf(settings);
    const now = phase * list.period;
    const beam = randomBeamAt(list, now);
    const rate = FULL_RATE / list.period;
    const trail = beam.doing === 'moving' ? darkPath(list.commands[beam.index].from, beam.at) : undefined;
    return html`<div class="figures">
      ${captioned('Display list', listing(list, beam), `One pass takes ${milliseconds(list.commands[list.commands.length - 1].end)}.`)}
      ${captioned(
        html`Screen: ${Math.floor(rate)} refreshes a
        second${rate < STEADY_RATE ? html`<span class="error">, flickering</span>` : undefined}`,
        screen(glowing(randomGlow(list, now), greenPhosphor), {
          label: 'The scene in unbroken strokes, fading behind the beam',
          window: SCREEN,
          smooth: true,
          guides: [trail, beamSpot(beam.at, beam.doing === 'drawing')],
        }),
        doingText(beam),
      )}
    </div>`;
  },
};
