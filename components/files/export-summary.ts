import { css, html, nothing, type TemplateResult } from 'lit';
import { formatColor, type Color } from '../../src/pixels/color.js';
import type { ExportDraft } from './export-draft.js';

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

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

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
export function exportSummary(draft: ExportDraft, fileName: string): TemplateResult {
  if (draft.problem.value) return html`<p class="error">${draft.problem.value}</p>`;
  const outcome = draft.outcome.value;
  const name = html`<strong>${fileName}</strong>`;
  if (!outcome) {
    const done = draft.done.value;
    return html`<p>${name}</p>
      ${done === undefined ? nothing : html`<progress aria-label="Writing the file" value=${done || nothing}></progress>`}`;
  }
  const { losses, result } = outcome;
  const extent = result.size
    ? `${result.size.width} × ${result.size.height} pixels`
    : `${draft.head.picture.palette.length} colours`;
  return html`<p>${name} · ${extent} · ${sizeText(result.bytes.length)}</p>
    ${
      losses.length > 0
        ? html`<ul class="muted" aria-label="What the file loses">
            ${losses.map((loss) => html`<li>${loss}</li>`)}
          </ul>`
        : html`<p class="muted">
            ${draft.format.holds === 'palette' ? 'Every colour' : 'Every pixel'} is kept exactly.
          </p>`
    }`;
}
