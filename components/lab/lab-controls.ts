import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { Maximize, Maximize2, Minimize2, ZoomIn, ZoomOut, type IconNode } from 'lucide';
import { zoomed, type GridView } from '../../src/lab/grid/grid-view.js';
import type { LabModel } from '../../src/lab/state/lab-model.js';
import { plainSubscript, SUBSCRIPT_RUN } from '../../src/lab/tables/table.js';
import { icon } from '../base/icon.js';

/** A button that has nothing to do keeps the focus, which a disabled one would drop. */
export const iconButton = (
  name: string,
  picture: IconNode,
  run: () => void,
  enabled = true,
): TemplateResult =>
  html`<button
    class="icon"
    aria-label=${name}
    title=${name}
    aria-disabled=${!enabled}
    @click=${() => enabled && run()}
  >
    ${icon(picture)}
  </button>`;

export const checkbox = (label: string, checked: boolean, set: (checked: boolean) => void): TemplateResult =>
  html`<label class="field">
    <input
      type="checkbox"
      .checked=${live(checked)}
      @change=${({ target }: Event) => set((target as HTMLInputElement).checked)}
    />${label}
  </label>`;

export function select(
  name: string,
  choices: readonly { readonly id: string; readonly name: string }[],
  chosen: string,
  set: (id: string) => void,
): TemplateResult {
  return html`<select
    aria-label=${name}
    title=${name}
    @change=${({ target }: Event) => set((target as HTMLSelectElement).value)}
  >
    ${choices.map(({ id, name }) => html`<option value=${id} .selected=${live(id === chosen)}>${name}</option>`)}
  </select>`;
}

export const zoomButtons = (view: GridView, set: (view: GridView) => void, fit: () => void): TemplateResult =>
  html`<span class="cluster">
    ${iconButton('Zoom out', ZoomOut, () => set(zoomed(view, 1 / 1.5)))}
    ${iconButton('Zoom in', ZoomIn, () => set(zoomed(view, 1.5)))}
    ${iconButton('Fit the shape', Maximize, fit)}
  </span>`;

/** Gives a region the page to itself, or gives the page back. */
export function aloneButton(lab: LabModel, region: 'compare' | 'steps'): TemplateResult {
  return lab.state.value.only === region
    ? iconButton('Show the other parts again', Minimize2, () => lab.change({ only: 'all' }))
    : iconButton('Show this part alone', Maximize2, () => lab.change({ only: region }));
}

/** Sets Unicode subscripts as real ones, which every font has and which can be read from the back row. */
export const maths = (text: string): unknown[] =>
  text
    .split(new RegExp(`(${SUBSCRIPT_RUN})`))
    .map((part, index) => (index % 2 === 0 ? part : html`<sub>${plainSubscript(part)}</sub>`));

export const codeListing = (code: readonly string[], current: readonly number[]): TemplateResult =>
  html`<ol class="code" aria-label="Pseudocode">
    ${code.map((line, index) => html`<li aria-current=${current.includes(index)}>${maths(line)}</li>`)}
  </ol>`;
