import { html, type TemplateResult } from 'lit';
import { sampleFloor } from '../../../src/lab/aliasing/checkerboard.js';
import type { CoverageWindow } from '../../../src/lab/grid/coverage-window.js';
import { glowing } from '../../../src/lab/demo/light.js';
import { choicesOf, type Demo } from '../demo/demo.js';
import { captioned, screen } from '../demo/screen.js';

/** The pattern repeats after this many squares. */
const REPEAT = 2;

const pane = (title: string, floor: CoverageWindow, note: string): TemplateResult =>
  captioned(title, screen(glowing(floor), { label: `A receding checkerboard. ${note}` }), note);

export const checkerboard: Demo = {
  id: 'checkerboard',
  name: 'Checkerboard',
  lesson:
    'Far off, the squares are smaller than the pixels, and ought to blend into an even grey. Too few samples turn them into larger patterns that are not there: aliases. More samples push the patterns back, and jitter trades them for noise.',
  options: [
    {
      id: 'samples',
      label: 'Samples',
      type: 'choice',
      initial: '2',
      choices: choicesOf({ 1: '1', 2: '2 × 2', 3: '3 × 3', 4: '4 × 4', 6: '6 × 6' }),
    },
  ],
  motion: {
    label: 'Walked',
    start: 0,
    seconds: () => 8,
    text: (phase) => `${(REPEAT * phase).toFixed(2)} squares`,
  },
  view({ samples }, phase) {
    const [side, travelled] = [Number(samples), REPEAT * phase];
    return html`<div class="figures three">
      ${pane('Point sampling', sampleFloor('supersample', 1, travelled), 'One sample, at each centre: false patterns.')}
      ${pane(`Grid, ${side} × ${side}`, sampleFloor('supersample', side, travelled), 'Evenly spaced samples: patterns remain, further off.')}
      ${pane(`Stochastic, ${side} × ${side}`, sampleFloor('stochastic', side, travelled), 'The same samples, jittered: noise in place of patterns.')}
    </div>`;
  },
};
