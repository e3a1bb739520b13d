import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { BLACK, formatColor, tryParseColor, withAlpha, type Color } from '../../src/pixels/color.js';

/** Throws if the text of the field with this label is no colour. */
export function typedColor(label: string, text: string): Color {
  const color = tryParseColor(text);
  if (color === undefined) throw new RangeError(`“${label}” must be a colour such as #3a72e0 or #3a72e080.`);
  return color;
}

/** A colour as text, beside the browser's picker. */
export function colorField(label: string, text: string, typed: (text: string) => void): TemplateResult {
  const type = ({ target }: Event): void => typed((target as HTMLInputElement).value);
  return html`<div class="field">
    <span aria-hidden="true">${label}</span>
    <input
      .style=${'width: 96px; font-family: var(--mono)'}
      aria-label=${label}
      spellcheck="false"
      .value=${live(text)}
      @input=${type}
      @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
    />
    <input
      type="color"
      aria-label="Choose: ${label}"
      .value=${formatColor(withAlpha(tryParseColor(text) ?? BLACK, 255))}
      @input=${type}
    />
  </div>`;
}
