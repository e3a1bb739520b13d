import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Algorithm } from '../../src/raster/algorithm.js';
import { algorithmsFor } from '../../src/raster/catalogue.js';

/** A native select of the algorithms for `chosen`'s kind of shape, grouped as hard-edged or antialiased. */
export function algorithmSelect(
  label: string,
  chosen: Algorithm,
  choose: (id: string) => void,
  isMixed = false,
): TemplateResult {
  const group = (name: string, antialiased: boolean): TemplateResult =>
    html`<optgroup label=${name}>
      ${algorithmsFor(chosen.kind)
        .filter((algorithm) => algorithm.antialiased === antialiased)
        .map(
          ({ id, name }) =>
            html`<option value=${id} .selected=${live(id === chosen.id && !isMixed)}>${name}</option>`,
        )}
    </optgroup>`;
  return html`<select
    aria-label=${label}
    @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}
  >
    ${isMixed ? html`<option value="" disabled .selected=${live(true)}>Mixed</option>` : nothing}
    ${group('Hard-edged', false)} ${group('Antialiased', true)}
  </select>`;
}
