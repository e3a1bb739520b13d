import { css, html, nothing, type TemplateResult } from 'lit';
import type { ExportDraft } from '../../src/editor/files/export-draft.js';
import { formatColor, type Color } from '../../src/pixels/color.js';

const MOST_SWATCHES = 256;

export const summaryStyles = css`
  .summary {
    display: grid;
    align-content: start;
    gap: 4px;
    min-height: 80px;
    overflow-wrap: anywhere;
  }
  .summary ul {
    margin: 0;
    padding-left: 18px;
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  .swatches {
    display: grid;
    width: 256px;
    background: var(--checker);
  }
  .swatches span {
    aspect-ratio: 1;
  }
`;

export function swatches(palette: readonly Color[]): TemplateResult {
  const shown = palette.slice(0, MOST_SWATCHES);
  return html`<div class="preview">
    <div
      class="swatches"
      role="img"
      aria-label="Preview of the palette"
      .style=${`grid-template-columns: repeat(${shown.length > 64 ? 16 : 8}, 1fr)`}
    >
      ${shown.map((color) => html`<span .style=${`background: ${formatColor(color)}`}></span>`)}
    </div>
  </div>`;
}

/** The file's name and size and what it loses; or else how far the writing has come, or why it failed. */
export function exportSummary(draft: ExportDraft): TemplateResult {
  if (draft.problem.value) return html`<p class="error">${draft.problem.value}</p>`;
  const written = draft.written.value;
  const name = html`<strong>${draft.fileName}</strong>`;
  if (!written) {
    const done = draft.done.value;
    return html`<p>${name}</p>
      ${done === undefined ? nothing : html`<progress aria-label="Writing the file" value=${done || nothing}></progress>`}`;
  }
  const { losses } = written;
  return html`<p>${name} · ${draft.measures}</p>
    ${
      losses.length > 0
        ? html`<ul class="muted" aria-label="What the file loses">
            ${losses.map((loss) => html`<li>${loss}</li>`)}
          </ul>`
        : html`<p class="muted">
            ${draft.choice.format.holds === 'palette' ? 'Every colour' : 'Every pixel'} is kept exactly.
          </p>`
    }`;
}
