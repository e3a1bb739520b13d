import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { clamp } from '../../src/pixels/rect.js';
import {
  optionProblem,
  type NumberOption,
  type OptionSpec,
  type OptionValue,
} from '../../src/raster/option.js';

type Setter = (value: OptionValue | undefined) => void;

function numberInput(spec: NumberOption, value: OptionValue | undefined, set: Setter): TemplateResult {
  const whileTyping = ({ target }: Event): void => {
    const typed = (target as HTMLInputElement).valueAsNumber;
    if (!optionProblem(spec, typed)) set(typed);
  };
  const whenDone = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const typed = spec.integer ? Math.round(input.valueAsNumber) : input.valueAsNumber;
    const allowed = Number.isNaN(typed) ? spec.initial : clamp(typed, spec.min, spec.max);
    input.value = String(allowed ?? '');
    set(allowed);
  };
  return html`<input
    type="number"
    min=${spec.min}
    max=${spec.max}
    step=${spec.integer ? 1 : 'any'}
    placeholder=${spec.initial === undefined ? 'auto' : nothing}
    .value=${String(value ?? '')}
    @input=${whileTyping}
    @change=${whenDone}
  />`;
}

/** A labelled control for one option. `set` hears only allowed values. */
export function optionField(spec: OptionSpec, value: OptionValue | undefined, set: Setter): TemplateResult {
  const field = (content: TemplateResult): TemplateResult =>
    html`<label class="field" title=${spec.description ?? nothing}>${content}</label>`;
  switch (spec.type) {
    case 'number':
      return field(html`<span>${spec.label}</span>${numberInput(spec, value, set)}`);
    case 'flag': {
      const toggle = ({ target }: Event): void => set((target as HTMLInputElement).checked);
      return field(
        html`<input type="checkbox" .checked=${live(value === true)} @change=${toggle} />${spec.label}`,
      );
    }
    case 'choice':
      return field(
        html`<span aria-hidden="true">${spec.label}</span>
          <select
            aria-label=${spec.label}
            @change=${({ target }: Event) => set((target as HTMLSelectElement).value)}
          >
            ${spec.choices.map(
              (choice) =>
                html`<option value=${choice.value} .selected=${live(choice.value === value)}>
                  ${choice.label}
                </option>`,
            )}
          </select>`,
      );
  }
}
