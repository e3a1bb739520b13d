import { html, type TemplateResult } from 'lit';
import type { Progress } from '../../src/editor/core/progress.js';

export const progressRow = ({ label, done, cancel }: Progress): TemplateResult =>
  html`<div class="row">
    ${label} <progress class="wide" aria-label=${label} .value=${done}></progress>
    <button type="button" @click=${cancel}>Cancel</button>
  </div>`;
