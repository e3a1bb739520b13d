import { html, type TemplateResult } from 'lit';

interface Range {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** A labelled slider, with its value in words beside it. */
export const slider = (
  { label, min, max, step }: Range,
  value: number,
  text: string,
  set: (value: number) => void,
): TemplateResult =>
  html`<label class="field slider">
    <span aria-hidden="true">${label}</span>
    <input
      type="range"
      aria-label=${label}
      aria-valuetext=${text}
      min=${min}
      max=${max}
      step=${step}
      .value=${String(value)}
      @input=${({ target }: Event) => set((target as HTMLInputElement).valueAsNumber)}
    />
    <span class="reading" aria-hidden="true">${text}</span>
  </label>`;
