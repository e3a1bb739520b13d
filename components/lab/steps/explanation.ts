import { css, html, nothing, type TemplateResult } from 'lit';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import type { Point } from '../../../src/pixels/rect.js';
import type { GridListener } from '../grid/grid-gestures.js';
import '../grid/pixel-grid.js';
import type { GridScene } from '../grid/pixel-grid.js';
import { codeListing } from '../lab-controls.js';

import { pixelLens } from './pixel-lens.js';
import { givenList, remarkList } from './working.js';

export const explanationStyles = css`
  .misprint {
    grid-column: 1 / -1;
    padding-left: 0.6em;
    border-left: 3px solid var(--differs);
    font-size: 0.88em;
  }
  .listing jaggies-pixel-grid {
    flex: none;
    width: 12.5em;
    height: 12em;
    min-height: 0;
  }
  @container (max-width: 30em) {
    .listing jaggies-pixel-grid {
      display: none;
    }
  }
  /* Room for the longest working, so that the pseudocode holds still. */
  .roomy:not(.projected) .remarks:last-child {
    min-height: 9.5em;
  }
`;

/** From this many pixels across, a circle's candidates are too small to read on the large grid. */
const CROWDED = 16;

function inset(lab: LabModel, scene: GridScene, listener: GridListener, step: Point): unknown {
  const { shape, only, text } = lab.state.value;
  if (shape.kind !== 'circle' || scene.view.height < CROWDED || only === 'steps' || text === 'large')
    return nothing;
  const { x, y } = scene.marks?.find(({ role }) => role === 'midpoint' || role === 'exact')?.at ?? step;
  const closeUp = { ...scene, name: 'Close-up', view: { x, y, width: 4, height: 4 } };
  return html`<jaggies-pixel-grid inert .scene=${closeUp} .listener=${listener}></jaggies-pixel-grid>`;
}

/** A step in words, arithmetic and pseudocode. While it is `playing`, a screen reader is spared each one. */
export function explanation(
  lab: LabModel,
  scene: GridScene,
  listener: GridListener,
  row: number,
  playing: boolean,
): TemplateResult {
  const { lesson, steps } = lab.walk.value;
  const { note, lookalike, lens, code } = lesson;
  const { remarks, lines, decision } = lesson.explain(row);
  const other = lookalike && html`<button @click=${() => lab.trace(lookalike)}>Show that form</button>`;
  return html`<div class="working">
    <div class="column">
      ${givenList(lesson.given)}
      ${note ? html`<p class=${other ? 'note' : 'muted'}>${note}${other}</p>` : nothing}
      ${decision && !scene.yUp ? html`<p class="muted">As in textbooks, north is the way y grows: here, down.</p>` : nothing}
      <div class="remarks" aria-live=${playing ? 'off' : 'polite'}>${remarkList(remarks)}</div>
      ${lens ? pixelLens(lab, lens, steps[row]) : nothing}
    </div>
    <div class="listing">
      ${lens ? nothing : inset(lab, scene, listener, steps[row])}
      ${code.length > 0 ? codeListing(code, lines) : nothing}
    </div>
    ${lesson.misprints?.map((text) => html`<p class="muted misprint">${text}</p>`)}
  </div>`;
}
