import { css, html, type TemplateResult } from 'lit';
import { Focus } from 'lucide';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import type { GridListener } from '../grid/grid-gestures.js';
import '../grid/pixel-grid.js';
import type { GridScene } from '../grid/pixel-grid.js';
import { iconButton, zoomButtons } from '../lab-controls.js';
import { closeUp } from './following-view.js';

export const boardStyles = css`
  .key {
    flex: 1;
    column-gap: 0.9em;
    row-gap: 0;
    font-size: 0.92em;
  }
  .key i {
    display: inline-block;
    width: 0.8em;
    height: 0.8em;
    margin-right: 0.35em;
    border: 2px solid var(--mark);
    vertical-align: -0.1em;
  }
  .key .candidate {
    border-style: dotted;
  }
  .key .mirror {
    border-color: var(--mirror);
  }
  .key .midpoint,
  .key .exact {
    border: 0;
    border-radius: 50%;
    background: var(--differs);
  }
  .key .exact {
    background: var(--ideal);
  }
`;

const KEY = Object.entries({
  chosen: 'inked',
  candidate: 'passed',
  midpoint: 'midpoint',
  exact: 'exact point',
  mirror: 'mirrors',
});

/** The grid of the walk, with a key to its marks and its own zoom. */
export function board(lab: LabModel, scene: GridScene, listener: GridListener, row: number): TemplateResult {
  const shown = KEY.filter(([role]) => scene.marks?.some((mark) => mark.role === role));
  return html`<div class="board">
    <jaggies-pixel-grid .scene=${scene} .listener=${listener}></jaggies-pixel-grid>
    <div class="row">
      <p class="row key muted">
        ${shown.map(([role, name]) => html`<span><i class=${role}></i>${name}</span>`)}
      </p>
      <span class="cluster">
        ${iconButton('Close-up', Focus, () => listener.view(closeUp(lab.walk.value.steps[row])))}
        ${zoomButtons(scene.view, listener.view, () => listener.view(lab.wholeView.value))}
      </span>
    </div>
  </div>`;
}
