import { css, html, type TemplateResult } from 'lit';
import { formatColor, type Color } from '../../src/pixels/color.js';

/** The inline style that gives an element of class `swatch` its colour. */
export const tint = (color: Color): string => `--tint: ${formatColor(color)}`;

export const swatchStyles = css`
  .swatch,
  button.swatch {
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: linear-gradient(var(--tint), var(--tint)), var(--checker);
    box-shadow: inset 0 0 0 1px light-dark(#00000026, #ffffff26);
    forced-color-adjust: none;
  }
`;

/** Colours side by side, to look at. It needs no style sheet. */
export const colorStrip = (colors: readonly Color[]): TemplateResult =>
  html`<span
    aria-hidden="true"
    .style=${'display: flex; height: 24px; overflow: hidden; border-radius: 4px; background: var(--checker)'}
    >${colors.map((color) => html`<span .style=${`flex: 1; background: ${formatColor(color)}`}></span>`)}</span
  >`;
