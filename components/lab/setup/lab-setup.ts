import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { readLabQuery } from '../../../src/lab/state/lab-link.js';
import { ownOptions, strokeOptions } from '../../../src/lab/state/lab-state.js';
import { PRESETS, SAMPLES } from '../../../src/lab/state/presets.js';
import { formatShape, parseShape } from '../../../src/lab/state/shape-text.js';
import type { Algorithm } from '../../../src/raster/algorithm.js';
import { algorithmsFor } from '../../../src/raster/catalogue.js';
import { algorithmKindOf } from '../../../src/raster/curve/curve.js';
import type { OptionSpec } from '../../../src/raster/option.js';
import { optionField } from '../../base/option-field.js';
import { select } from '../lab-controls.js';
import { LabElement } from '../lab-element.js';
import { shapeFields } from './shape-fields.js';

/** Chooses the shape, the algorithms and their options. */
@customElement('jaggies-lab-setup')
export class LabSetup extends LabElement {
  static override styles = [
    LabElement.styles,
    css`
      .group {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.5em;
        padding: 0.8em 1em;
      }
      .group + .group {
        border-top: 1px solid var(--line);
      }
      summary {
        font-weight: 600;
        cursor: pointer;
        min-height: 24px;
      }
      details .options {
        margin-left: 0;
      }
      h2 {
        font-size: 1em;
      }
      h3 {
        margin-bottom: 0.15em;
        color: var(--muted);
        font-size: 0.92em;
        font-weight: 400;
      }
      .pairs,
      .point {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 0.5em 0.7em;
      }
      .point {
        grid-template-columns: 1fr 1fr auto;
        gap: 0.3em;
      }
      .number span {
        flex: none;
        min-width: 1.2em;
      }
      .number input {
        flex: 1;
        width: 0;
      }
      .choice {
        display: flex;
        min-height: max(24px, 1.85em);
        white-space: normal;
      }
      .choice input {
        flex: none;
      }
      .options {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.3em;
        margin: 0.1em 0 0.3em 22px;
      }
      .options .field {
        flex-wrap: wrap;
        row-gap: 2px;
      }
    `,
  ];

  private option(spec: OptionSpec): TemplateResult {
    const { lab } = this;
    return optionField(spec, lab.options.value[spec.id] ?? spec.initial, (value) =>
      lab.change({ options: { ...lab.options.value, [spec.id]: value }, row: undefined, solved: 0 }),
    );
  }

  private presets(): TemplateResult {
    const { lab } = this;
    const choose = ({ target }: Event): void => {
      const { shape, algorithms, options } = readLabQuery((target as HTMLSelectElement).value).state;
      lab.setShape(shape, { algorithms, options, traced: undefined, against: undefined });
    };
    const shown = `shape=${formatShape(lab.shape.value)}&algorithms=${lab.algorithms.value.map(({ id }) => id)}`;
    const chosen = Object.values(PRESETS)
      .flat()
      .find(({ query }) => `${query}&`.startsWith(`${shown}&`));
    return html`<select aria-label="Examples" @change=${choose}>
      <option value="" disabled .selected=${live(!chosen)}>Examples…</option>
      ${Object.entries(PRESETS).map(
        ([group, presets]) =>
          html`<optgroup label=${group}>
            ${presets.map((preset) => html`<option value=${preset.query} .selected=${live(preset === chosen)}>${preset.name}</option>`)}
          </optgroup>`,
      )}
    </select>`;
  }

  private choice(algorithm: Algorithm): TemplateResult {
    const { lab } = this;
    const { id, name, description, options } = algorithm;
    const ids = lab.algorithms.value.map((chosen) => chosen.id);
    const isChosen = ids.includes(id);
    const toggle = (): void => {
      const algorithms = isChosen ? ids.filter((other) => other !== id) : [...ids, id];
      this.choose(algorithms);
      this.requestUpdate();
    };
    // An option that several algorithms share shows under the first of them.
    const owner = (spec: OptionSpec): Algorithm | undefined =>
      lab.algorithms.value.find((chosen) => chosen.options.some(({ id }) => id === spec.id));
    const specs = options.filter((spec) => !spec.convention && owner(spec) === algorithm);
    return html`<label class="field choice" title=${description}>
        <input type="checkbox" .checked=${live(isChosen)} @change=${toggle} />${name}
      </label>
      ${isChosen && specs.length > 0 ? html`<div class="options">${specs.map((spec) => this.option(spec))}</div>` : nothing}`;
  }

  private choose(algorithms: readonly string[]): void {
    const { lab } = this;
    if (algorithms.length === 0) lab.refusal.value = 'Choose another algorithm before you drop the last one.';
    else if (algorithms.includes(lab.traced.value.id))
      lab.change({ algorithms, traced: lab.traced.value.id });
    else lab.change({ algorithms, traced: undefined, row: undefined, solved: 0 });
  }

  private algorithms(): TemplateResult {
    const all = algorithmsFor(algorithmKindOf(this.lab.shape.value));
    const chosen = this.lab.algorithms.value.map(({ id }) => id);
    const hasAll = chosen.length === all.length;
    const family = (heading: string, antialiased: boolean): TemplateResult =>
      html`<div role="group" aria-label=${heading}>
        <h3>${heading}</h3>
        ${all.filter((algorithm) => algorithm.antialiased === antialiased).map((algorithm) => this.choice(algorithm))}
      </div>`;
    return html`<div class="row">
        <h2 class="spacer">Algorithms</h2>
        <button
          @click=${() => this.choose(hasAll ? chosen.slice(0, 2) : [...new Set([...chosen, ...all.map(({ id }) => id)])])}
        >
          ${hasAll ? 'Just two' : `All ${all.length}`}
        </button>
      </div>
      ${family('Hard-edged', false)} ${family('Antialiased', true)}`;
  }

  /** Folded away until one departs from its default. */
  private conventions(specs: readonly OptionSpec[]): unknown {
    const conventions = specs.filter(({ convention }) => convention);
    if (conventions.length === 0) return nothing;
    const departs = conventions.some(
      ({ id, initial }) => (this.lab.options.value[id] ?? initial) !== initial,
    );
    return html`<details class="group" ?open=${departs}>
      <summary>Conventions</summary>
      <div class="options">${conventions.map((spec) => this.option(spec))}</div>
    </details>`;
  }

  protected override render(): TemplateResult {
    const { lab } = this;
    const shape = lab.shape.value;
    const kinds = SAMPLES.map(({ kind, name }) => ({ id: kind as string, name }));
    if (shape.kind === 'samples') kinds.push({ id: shape.kind, name: 'Plotted curve' });
    const setKind = (id: string): void => {
      const sample = SAMPLES.find(({ kind }) => kind === id);
      if (sample) lab.setShape(parseShape(sample.shape));
    };
    const { section } = lab.state.value;
    const own = section === 'practice' ? lab.traced.value.options : [];
    return html`<div class="group">
        ${this.presets()}
        <div class="row">
          <h2 class="spacer">Shape</h2>
          ${select('Shape', kinds, shape.kind, setKind)}
        </div>
        ${shapeFields(lab)}
        ${section === 'algorithms' ? html`<div class="row">${strokeOptions(shape).map((spec) => this.option(spec))}</div>` : nothing}
        ${own.map((spec) => (spec.convention ? nothing : this.option(spec)))}
      </div>
      ${section === 'algorithms' ? html`<div class="group">${this.algorithms()}</div>` : nothing}
      ${this.conventions(section === 'algorithms' ? ownOptions(lab.state.value) : own)}`;
  }
}
